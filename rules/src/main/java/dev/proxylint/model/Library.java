package dev.proxylint.model;

import org.jspecify.annotations.Nullable;

/** A dependency. The version is null where the build files in view do not give it. */
public record Library(String group, String artifact, @Nullable String version) {}
