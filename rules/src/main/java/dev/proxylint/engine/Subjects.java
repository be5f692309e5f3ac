package dev.proxylint.engine;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.flow.Application;
import dev.proxylint.model.JavaSource;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Use;
import dev.proxylint.rule.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The classes and calls that the rules are shown. Of many files only those are taken that can hold
 * a finding; of a few, all. Both ways give the same findings.
 */
final class Subjects {
  private final Application app;
  private final Program program;
  private final List<JavaSource> judged;
  private final Set<JavaSource> judgedSet;
  private final boolean exhaustive;
  private final boolean withXml;

  Subjects(Application app, List<JavaSource> judged, boolean exhaustive, boolean withXml) {
    this.app = app;
    this.program = app.program();
    this.judged = judged;
    this.judgedSet = new HashSet<>(judged);
    this.exhaustive = exhaustive;
    this.withXml = withXml;
  }

  boolean isExhaustive() {
    return exhaustive;
  }

  /** The classes whose code, base classes or XML definitions lie in the judged files. */
  Set<JavaClass> classes(List<JavaSource> extra) {
    Set<JavaClass> classes = new LinkedHashSet<>();
    if (exhaustive) {
      for (JavaClass type : program.classesIn(judged)) {
        type.members().declared().forEach(JavaMethod::body);
        classes.add(type);
        classes.addAll(program.subtypes(type));
      }
    } else {
      classes.addAll(app.candidates());
      classes.addAll(program.classesIn(extra));
      classes.removeIf(
          type ->
              type.ancestors().stream()
                  .noneMatch(each -> each.isInView() && judgedSet.contains(each.source())));
    }
    for (Container container : withXml ? app.containers().inUse() : Set.<Container>of()) {
      container.wiring().definedElsewhere().stream()
          .filter(
              type ->
                  app.containers().beans(type).stream()
                      .anyMatch(bean -> bean.origin() == Bean.Origin.XML))
          .forEach(classes::add);
    }
    return classes;
  }

  /** The invocations in the judged files that a rule may report, by file. */
  Map<JavaSource, List<Use>> uses(Rule.OnCall rule) {
    Map<JavaSource, List<Use>> found = new LinkedHashMap<>();
    if (exhaustive) {
      judged.forEach(file -> found.put(file, allIn(file)));
      return found;
    }
    for (String name : new TreeSet<>(rule.names(app))) {
      for (JavaSource file : program.filesWith(rule.word(), name)) {
        if (judgedSet.contains(file)) {
          found
              .computeIfAbsent(file, key -> new ArrayList<>())
              .addAll(program.uses().named(name, file));
        }
      }
    }
    return found;
  }

  private List<Use> allIn(JavaSource file) {
    List<Use> uses = new ArrayList<>();
    for (JavaClass type : program.classesIn(file)) {
      for (JavaMethod method : type.members().declared()) {
        for (Body body : method.body().withLocalClasses()) {
          body.invocations().forEach(call -> uses.add(new Use(body, call)));
        }
      }
    }
    return uses;
  }

  Set<Path> modules() {
    return judged.stream().map(file -> file.file().module()).collect(Collectors.toSet());
  }
}
