package dev.proxylint.config;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.config.Configuration.ContainerChoice;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The keys and values of {@code proxylint.yml}. */
final class ConfigurationSchema {
  private static final List<String> KEYS =
      List.of("version", "rules", "exclude", "baseline", "annotations", "calls", "containers");
  private static final List<String> LEVELS = List.of("error", "warning", "info", "off");
  private static final List<String> ADVICE_KINDS =
      List.of("transaction", "async", "cache", "security", "resilience", "validation", "custom");
  private static final List<String> CALL_KINDS =
      List.of("write", "read", "thread", "transaction", "inline");
  private static final List<String> CONTAINER_KEYS = List.of("name", "version", "path", "weaving");
  private static final List<String> CONTAINERS =
      List.of(
          "spring", "spring-boot", "cdi", "weld", "openwebbeans", "guice", "quarkus", "micronaut");
  private static final Pattern TYPE = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$.]*");
  private static final Pattern CALL = Pattern.compile("[\\p{L}\\p{N}_$.*]+#[\\p{L}\\p{N}_$*]+");

  private final Set<RuleId> off = EnumSet.noneOf(RuleId.class);
  private final Map<RuleId, Severity> severities = new EnumMap<>(RuleId.class);
  private final List<PathPattern> excludes = new ArrayList<>();
  private final Map<String, String> advice = new TreeMap<>();
  private final Map<String, List<String>> calls = new TreeMap<>();
  private final List<ContainerChoice> containers = new ArrayList<>();
  private @Nullable Path baseline;

  private ConfigurationSchema() {}

  static Configuration read(YamlValue root) {
    List<YamlValue.Entry> entries = root.entries("exclude: [legacy]");
    // The version comes first: a newer file may hold keys that this release would call misspelt.
    for (YamlValue.Entry entry : entries) {
      if (entry.key().text("key").equals("version")) {
        checkVersion(entry.value());
      }
    }
    ConfigurationSchema schema = new ConfigurationSchema();
    entries.forEach(schema::add);
    return schema.configuration(root.folder());
  }

  private Configuration configuration(Path folder) {
    return new Configuration(
        Collections.unmodifiableSet(off),
        Collections.unmodifiableMap(severities),
        new Exclusions(folder, List.copyOf(excludes)),
        Collections.unmodifiableMap(advice),
        Collections.unmodifiableMap(calls),
        List.copyOf(containers),
        baseline);
  }

  private static void checkVersion(YamlValue value) {
    String version = value.text("version");
    if (!version.equals("1")) {
      throw value.error(
          version.matches("[1-9][0-9]*")
              ? "version " + version + " needs a newer proxylint; this one reads version 1"
              : "'version' is that of the file format and must be 1, not '" + version + "'");
    }
  }

  private void add(YamlValue.Entry entry) {
    YamlValue value = entry.value();
    switch (entry.key().oneOf("key", KEYS)) {
      case "rules" -> value.entries("SplitTransaction: off").forEach(this::addRule);
      case "exclude" -> value.items().forEach(this::addExclude);
      case "baseline" -> baseline = path(value);
      case "annotations" -> value.entries("com.acme.Audited: custom").forEach(this::addAnnotation);
      case "calls" -> value.entries("write: [com.acme.Store#put*]").forEach(this::addCalls);
      case "containers" -> value.items().forEach(item -> containers.add(container(item)));
      default -> {}
    }
  }

  private void addRule(YamlValue.Entry entry) {
    RuleId rule = RuleNames.parse(entry.key().oneOf("rule", RuleNames.all()));
    String level = entry.value().oneOf("severity", LEVELS);
    if (level.equals("off")) {
      off.add(rule);
    } else {
      severities.put(rule, Severity.valueOf(level.toUpperCase(Locale.ROOT)));
    }
  }

  private void addExclude(YamlValue value) {
    String pattern = value.text("path pattern");
    try {
      excludes.add(PathPattern.parse(pattern));
    } catch (IllegalArgumentException e) {
      throw value.error("'" + pattern + "' is not a path pattern: " + e.getMessage());
    }
  }

  private void addAnnotation(YamlValue.Entry entry) {
    String name = entry.key().text("annotation").replaceFirst("^@", "");
    if (!TYPE.matcher(name).matches() || name.endsWith(".") || !name.contains(".")) {
      throw entry.key().error("'" + name + "' is not a qualified name such as com.acme.Audited");
    }
    advice.put(name, entry.value().oneOf("kind of advice", ADVICE_KINDS));
  }

  private void addCalls(YamlValue.Entry entry) {
    String kind = entry.key().oneOf("kind of call", CALL_KINDS);
    List<String> patterns = new ArrayList<>();
    for (YamlValue item : entry.value().items()) {
      String pattern = item.text("call");
      if (!CALL.matcher(pattern).matches()) {
        throw item.error("'" + pattern + "' is not a call such as com.acme.Store#put*");
      }
      patterns.add(pattern);
    }
    calls.put(kind, List.copyOf(patterns));
  }

  private static ContainerChoice container(YamlValue item) {
    if (!item.isMapping()) {
      return new ContainerChoice(item.folder(), item.oneOf("container", CONTAINERS), null, false);
    }
    Path folder = item.folder();
    String name = null;
    String version = null;
    boolean weaving = false;
    for (YamlValue.Entry entry : item.entries("name: spring")) {
      YamlValue value = entry.value();
      switch (entry.key().oneOf("key", CONTAINER_KEYS)) {
        case "name" -> name = value.oneOf("container", CONTAINERS);
        case "version" -> version = containerVersion(value);
        case "path" -> folder = existingFolder(value);
        default -> weaving = value.oneOf("value", List.of("true", "false")).equals("true");
      }
    }
    if (name == null) {
      throw item.error("the container needs a 'name': one of " + String.join(", ", CONTAINERS));
    }
    return new ContainerChoice(folder, name, version, weaving);
  }

  private static String containerVersion(YamlValue value) {
    String version = value.text("version");
    if (!version.matches("[0-9]{1,4}([.-][\\w.-]+)?")) {
      throw value.error("'" + version + "' is not a version such as 3.2");
    }
    return version;
  }

  private static Path existingFolder(YamlValue value) {
    Path folder = path(value);
    if (!Files.isDirectory(folder)) {
      throw value.error("there is no folder " + folder);
    }
    return folder;
  }

  private static Path path(YamlValue value) {
    try {
      return value.folder().resolve(value.text("path").replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw value.error("not a path: " + e.getReason());
    }
  }
}
