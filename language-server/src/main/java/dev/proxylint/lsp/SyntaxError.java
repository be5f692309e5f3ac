package dev.proxylint.lsp;

import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Place;
import dev.proxylint.api.Severity;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why the text of an open file cannot be used. */
record SyntaxError(Place place, Severity severity, String message) {
  static SyntaxError of(Finding unreadable) {
    return new SyntaxError(unreadable.place(), unreadable.severity(), unreadable.message());
  }

  /** From a complaint about a configuration file, which reads {@code file:line: cause}. */
  static SyntaxError of(Path file, LintException complaint) {
    String message = String.valueOf(complaint.getMessage());
    Matcher where = Pattern.compile(Pattern.quote(file + ":") + "(\\d{1,9}): ").matcher(message);
    boolean placed = where.lookingAt();
    int line = placed ? Math.max(1, Integer.parseInt(where.group(1))) : 1;
    // Editors cut a range off at the end of its line.
    return new SyntaxError(
        new Place(file, line, 1, Short.MAX_VALUE),
        Severity.ERROR,
        placed ? message.substring(where.end()) : message);
  }
}
