package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Routine;
import dev.proxylint.model.Site;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names exceptions in the transaction annotation of a method. */
final class RollbackRule {
  private final Routine routine;
  private final JavaMethod method;
  private final List<JavaClass> exceptions;
  private final Patch patch;
  private final Tokens tokens;

  RollbackRule(Fixes fixes, Routine routine, List<JavaClass> thrown) {
    this.routine = routine;
    this.method = routine.method();
    this.exceptions =
        thrown.stream()
            .filter(each -> thrown.stream().noneMatch(other -> other != each && each.isA(other)))
            .sorted(Comparator.comparing(JavaClass::name))
            .toList();
    this.patch = fixes.patch(method.owner());
    this.tokens = patch.tokens();
  }

  Optional<Fix> fix() {
    Advice boundary = routine.boundary();
    Transaction transaction = routine.transaction();
    Container container = routine.container();
    Mark mark = boundary == null ? null : markAt(boundary.site());
    String attribute = transaction == null ? "" : transaction.rollback().style().attribute();
    if (mark == null || container == null || attribute.isEmpty() || method.isImplicit()) {
      return Optional.empty();
    }
    List<String> classes = new ArrayList<>();
    if (!mark.written().values().containsKey(attribute)) {
      container
          .idioms()
          .defaultRollback(mark)
          .forEach(name -> classes.add(patch.names().of(name) + ".class"));
    }
    exceptions.forEach(type -> classes.add(patch.names().of(type) + ".class"));
    if (method.marks().direct().contains(mark)) {
      additions(mark, attribute, classes).forEach(patch::insert);
    } else if (!annotate(mark, attribute, classes)) {
      return Optional.empty();
    }
    return patch.titled(
        "Roll back on "
            + exceptions.stream().map(JavaClass::simpleName).collect(Collectors.joining(", ")));
  }

  /** Null for a composed annotation or a pointcut, which speak for other methods too. */
  private @Nullable Mark markAt(Site site) {
    return Stream.<Element>concat(
            routine.self().members().declarationsOf(method).stream(),
            routine.self().ancestors().stream())
        .flatMap(element -> element.marks().direct().stream())
        .filter(
            mark ->
                mark.site().equals(site)
                    && !mark.type().isInView()
                    && mark.written().simpleName().equals("Transactional"))
        .findFirst()
        .orElse(null);
  }

  /** An annotation on the method replaces that of its class, so it repeats what that one says. */
  private boolean annotate(Mark mark, String attribute, List<String> classes) {
    String annotation;
    if (mark.written().values().isEmpty()) {
      annotation =
          "@" + patch.names().of(mark.type()) + "(" + attribute + " = " + array(classes) + ")";
    } else if (method.owner().marks().direct().contains(mark)) {
      int sign = tokens.at(mark.site());
      StringBuilder copy = new StringBuilder(tokens.text(sign, tokens.endOfAnnotation(sign)));
      additions(mark, attribute, classes)
          .descendingMap()
          .forEach((offset, text) -> copy.insert(offset - tokens.start(sign), text));
      annotation =
          copy.toString().replaceAll("\r\n|\r|\n", "\n" + patch.layout().step(method.owner()));
    } else {
      // Its values may use names that mean nothing here.
      return false;
    }
    int modifiers = tokens.first(method.decl().extent());
    while (tokens.is(modifiers, "@")) {
      modifiers = tokens.endOfAnnotation(modifiers) + 1;
    }
    patch.before(modifiers, annotation + patch.layout().gapBefore(modifiers));
    return true;
  }

  /** The texts to insert into an annotation, by offset. */
  private NavigableMap<Integer, String> additions(
      Mark mark, String attribute, List<String> classes) {
    NavigableMap<Integer, String> additions = new TreeMap<>();
    int name = tokens.endOfName(tokens.at(mark.site()) + 1);
    int close = tokens.endOfAnnotation(tokens.at(mark.site()));
    String pair = attribute + " = " + array(classes);
    int key = close == name ? close : tokens.find(name + 2, attribute, ")");
    if (close == name) {
      additions.put(tokens.end(name), "(" + pair + ")");
    } else if (close == name + 2) {
      additions.put(tokens.end(name + 1), pair);
    } else if (key == close) {
      if (!tokens.is(name + 3, "=")) {
        additions.put(tokens.start(name + 2), "value = ");
      }
      additions.put(tokens.end(close - 1), ", " + pair);
    } else if (tokens.is(key + 2, "{")) {
      int last = tokens.closing(key + 2) - 1;
      additions.put(
          tokens.end(last),
          (last == key + 2 ? "" : tokens.is(last, ",") ? " " : ", ") + String.join(", ", classes));
    } else {
      additions.put(tokens.start(key + 2), "{");
      additions.put(
          tokens.end(tokens.find(key + 2, ",", ")") - 1), ", " + String.join(", ", classes) + "}");
    }
    return additions;
  }

  private static String array(List<String> elements) {
    return elements.size() == 1 ? elements.get(0) : "{" + String.join(", ", elements) + "}";
  }
}
