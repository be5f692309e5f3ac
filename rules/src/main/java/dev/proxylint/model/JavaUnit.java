package dev.proxylint.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one Java file.
 *
 * @param imports qualified names; one on demand ends in {@code .*}
 * @param problem why the file has no types, if it could not be parsed
 */
public record JavaUnit(
    List<String> imports,
    List<String> staticImports,
    List<TypeDecl> types,
    @Nullable Problem problem) {
  public static JavaUnit unreadable(Problem problem) {
    return new JavaUnit(List.of(), List.of(), List.of(), problem);
  }
}
