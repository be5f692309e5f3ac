package dev.proxylint.model;

import java.nio.file.Path;

/**
 * A Java source file, not yet read.
 *
 * @param module the directory of its module
 * @param stamp changes whenever the file on disk does
 */
public record JavaFile(Path path, Path module, long stamp) {}
