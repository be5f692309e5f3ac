package dev.proxylint.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A file of keys and values: application properties or YAML, {@code lombok.config}, {@code
 * spring.factories}, or an {@code .imports} file, whose lines are keys.
 *
 * @param module the directory of its module
 * @param values by dotted key, as written; a list, {@code +=} or several YAML documents give
 *     several
 */
public record SettingsFile(Path path, Path module, Map<String, List<String>> values) {}
