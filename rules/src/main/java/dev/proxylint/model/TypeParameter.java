package dev.proxylint.model;

/** A type variable and its first bound. */
public record TypeParameter(String name, TypeRef bound) {}
