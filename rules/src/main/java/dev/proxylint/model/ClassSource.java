package dev.proxylint.model;

import org.jspecify.annotations.Nullable;

/** Compiled classes, with their bodies left out. */
public interface ClassSource {
  /** The class with this binary name, such as {@code java.util.Map$Entry}. */
  @Nullable TypeDecl find(String binaryName);
}
