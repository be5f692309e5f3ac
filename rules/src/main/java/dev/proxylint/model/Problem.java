package dev.proxylint.model;

/** Why a file could not be read, in words for the user: "a merge conflict starts here". */
public record Problem(Site site, String cause) {}
