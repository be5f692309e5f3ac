package dev.proxylint.container;

import dev.proxylint.model.BuildModule;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Library;
import dev.proxylint.model.SettingsFile;
import dev.proxylint.model.Word;
import dev.proxylint.model.XmlFile;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a module runs on: its libraries, imports and settings, and those of its applications. */
public final class Platform {
  private final Program program;
  private final BuildModule module;
  private final Choice choice;
  private final Lazy<List<XmlFile>> xmlFiles = new Lazy<>(this::findXmlFiles);
  private final Map<String, Boolean> answers = new HashMap<>();

  Platform(Program program, BuildModule module, Choice choice) {
    this.program = program;
    this.module = module;
    this.choice = choice;
  }

  public BuildModule module() {
    return module;
  }

  public Choice choice() {
    return choice;
  }

  /** The modules that are in some application with this one, nearest first. */
  public Set<Path> deployment() {
    return program.modules().deployedWith(module.directory());
  }

  /** Whether a class of the project is in some application with this module. */
  public boolean includes(JavaClass type) {
    return !type.isInView() || deployment().contains(type.source().file().module());
  }

  /** The libraries of this module and of those that it depends on. */
  public Stream<Library> libraries() {
    return builds(program.modules().seenBy(module.directory()))
        .flatMap(each -> each.libraries().stream());
  }

  /** The build files of all its applications. */
  public Stream<BuildModule> builds() {
    return builds(deployment());
  }

  /** Whether it or a module that it depends on has a library whose coordinates start like this. */
  public boolean hasLibrary(String prefix) {
    return answers.computeIfAbsent(
        "library " + prefix,
        key ->
            libraries()
                .anyMatch(each -> (each.group() + ":" + each.artifact()).startsWith(prefix)));
  }

  /**
   * Whether it runs on a framework that imports do not give away: its own libraries say so, or
   * those of all applications that use it, or with no build file its imports.
   */
  public boolean isBuiltOn(String group) {
    if (!module.hasBuildFile()) {
      return imports(group);
    }
    return hasLibrary(group)
        || answers.computeIfAbsent(
            "application " + group,
            key ->
                builds()
                    .filter(
                        each ->
                            program.modules().seenBy(each.directory()).contains(module.directory()))
                    .flatMap(each -> each.libraries().stream())
                    .anyMatch(each -> each.group().startsWith(group)));
  }

  /** The version of the nearest library, or else parent, BOM or plugin, that fits. */
  public @Nullable Version versionOf(Predicate<Library> wanted) {
    return builds()
        .flatMap(each -> Stream.concat(each.libraries().stream(), each.platforms().stream()))
        .filter(wanted)
        .map(library -> Version.parse(library.version()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Whether a file of its applications imports from a package of up to three segments. */
  public boolean imports(String packageName) {
    return uses(Word.PACKAGE, packageName);
  }

  /** Whether it imports from a Jakarta EE package, under either of its names. */
  public boolean importsStandard(String segment) {
    return imports("jakarta." + segment) || imports("javax." + segment);
  }

  /** Whether a file of its applications has a word. */
  public boolean uses(Word word, String name) {
    return answers.computeIfAbsent(word + name, key -> !filesWith(word, name).isEmpty());
  }

  public List<JavaSource> filesWith(Word word, String name) {
    return within(program.filesWith(word, name));
  }

  /** Those of some files that belong to its applications. */
  public List<JavaSource> within(List<JavaSource> files) {
    return files.stream().filter(file -> deployment().contains(file.file().module())).toList();
  }

  public List<XmlFile> xmlFiles() {
    return xmlFiles.get();
  }

  /** All values of a setting in its applications, under any profile and in any spelling. */
  public List<String> setting(String key) {
    String wanted = relaxed(key);
    List<String> values = new ArrayList<>();
    for (SettingsFile file : program.project().settings()) {
      if (deployment().contains(file.module())) {
        file.values()
            .forEach(
                (name, given) -> {
                  if (name.length() >= key.length() - 8 && relaxed(name).equals(wanted)) {
                    values.addAll(given);
                  }
                });
      }
    }
    return values;
  }

  /** Whether some profile gives a setting another value than its default. */
  public boolean changes(String key, String standard) {
    return answers.computeIfAbsent(
        "setting " + key,
        name -> setting(key).stream().anyMatch(value -> !value.strip().equalsIgnoreCase(standard)));
  }

  private List<XmlFile> findXmlFiles() {
    return program.project().xmlFiles().stream()
        .filter(file -> deployment().contains(file.module()))
        .toList();
  }

  private Stream<BuildModule> builds(Set<Path> directories) {
    return directories.stream().map(program.modules()::get);
  }

  private static String relaxed(String key) {
    return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }
}
