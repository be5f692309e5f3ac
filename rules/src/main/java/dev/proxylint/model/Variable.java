package dev.proxylint.model;

import java.util.List;

/** A parameter or local variable. Its site tells it from others of the same name. */
public record Variable(String name, TypeRef type, List<Annotation> annotations, Site site) {}
