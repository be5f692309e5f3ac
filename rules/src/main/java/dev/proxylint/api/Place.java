package dev.proxylint.api;

import java.nio.file.Path;

/**
 * A stretch of one line.
 *
 * @param path absolute and normalised
 * @param line from 1; a line ends at LF, CRLF or CR
 * @param column from 1, in UTF-16 units; a tab is one unit and a byte-order mark is none
 * @param length in UTF-16 units
 */
public record Place(Path path, int line, int column, int length) {}
