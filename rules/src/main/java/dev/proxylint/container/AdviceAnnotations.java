package dev.proxylint.container;

import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a method's advice from annotations: its own, and else those of its class. */
public final class AdviceAnnotations {
  private static final Set<String> OBJECT_METHODS = Set.of("toString", "hashCode", "equals");
  private static final Pattern CONSTRAINT =
      Pattern.compile(
          "Not(Null|Empty|Blank)|Size|Min|Max|Pattern|Email|Positive.*|Negative.*|Decimal.*|Digits|Past.*|Future.*|Length|Range");

  private AdviceAnnotations() {}

  /** An annotation that applies to a method. */
  public record Found(Mark mark, AdviceTable.Row row, Advice.Basis basis) {}

  /** Whether what is said of a whole class can be meant for this method. */
  public static boolean takesClassAdvice(JavaMethod method) {
    return method.isVirtual() && !OBJECT_METHODS.contains(method.name());
  }

  /**
   * The annotations of a section of the table on some declarations, nearest first. In each group
   * the nearest declaration hides the others.
   */
  public static List<Found> on(
      AdviceTable table, String section, List<? extends Element> declarations) {
    List<Found> found = new ArrayList<>(0);
    Map<String, Element> owners = new HashMap<>(2);
    for (Element declaration : declarations) {
      for (Mark mark : declaration.marks().merged()) {
        AdviceTable.Row row = table.find(section, mark);
        if (row != null
            && owners.computeIfAbsent(row.group(mark), key -> declaration) == declaration) {
          found.add(new Found(mark, row, Advice.Basis.of(declaration)));
        }
      }
    }
    return found;
  }

  /** The advice of those annotations, on their standard terms, in a list that can be added to. */
  public static List<Advice> standardAdvice(
      AdviceTable table, String section, List<Element> declarations, boolean rollsBackAll) {
    List<Advice> advice = new ArrayList<>(0);
    for (Found found : on(table, section, declarations)) {
      Terms terms = standardTerms(found, rollsBackAll);
      if (terms != null) {
        advice.add(Advice.of(found.row().kind(), found.mark(), found.basis(), terms));
      }
    }
    return advice;
  }

  /** The terms of the annotations that mean the same in every container; null for no advice. */
  public static @Nullable Terms standardTerms(Found found, boolean rollsBackAll) {
    Mark mark = found.mark();
    if (mark.is(Transaction.JTA) || mark.is(Transaction.EJB)) {
      return Transaction.standard(mark, rollsBackAll);
    }
    Set<String> traits = found.row().traits();
    return switch (found.row().kind()) {
      case TRANSACTION -> {
        String given = mark.value("propagation").symbol();
        Propagation propagation =
            given.isEmpty() && traits.contains("new")
                ? Propagation.REQUIRES_NEW
                : Propagation.named(given);
        yield propagation == null
            ? Terms.Plain.MAY_TRANSACT
            : new Transaction(
                propagation,
                traits.contains("read-only") || mark.value("readOnly").isTrue(),
                "",
                Rollback.ALL);
      }
      case SECURITY -> traits.contains("open") ? null : access(found);
      default -> {
        if (traits.contains("transacts")
            || traits.contains("opens-request")
            || traits.contains("own-request")) {
          yield traits.contains("transacts")
              ? Terms.Plain.MAY_TRANSACT
              : traits.contains("own-request")
                  ? Terms.Plain.OWN_REQUEST
                  : Terms.Plain.OPENS_REQUEST;
        }
        yield traits.contains("shared") && found.basis() == Advice.Basis.CLASS
            ? Terms.Plain.SHARED
            : Terms.Plain.NONE;
      }
    };
  }

  /** The Bean Validation constraints on the declarations of a method, or null if it has none. */
  public static Terms.@Nullable Constraints constraints(List<JavaMethod> declarations) {
    List<Set<String>> parameters = new ArrayList<>();
    declarations.get(0).parameters().forEach(parameter -> parameters.add(new TreeSet<>()));
    boolean onResult = false;
    for (JavaMethod method : declarations) {
      onResult |= method.marks().direct().stream().anyMatch(AdviceAnnotations::isConstraint);
      for (int i = 0; i < parameters.size(); i++) {
        method.marks(method.parameters().get(i)).direct().stream()
            .filter(AdviceAnnotations::isConstraint)
            .filter(mark -> !mark.value("groups").isSet())
            .map(AdviceAnnotations::constraintText)
            .forEach(parameters.get(i)::add);
      }
    }
    return onResult || parameters.stream().anyMatch(each -> !each.isEmpty())
        ? new Terms.Constraints(parameters, onResult)
        : null;
  }

  private static Terms access(Found found) {
    Value value = found.mark().value("value");
    if (!found.row().traits().contains("roles")) {
      return new Terms.Access(Set.of(found.mark().text()), false);
    }
    return new Terms.Access(
        value.symbols().stream().map(Terms.Access::bareRole).collect(Collectors.toSet()), false);
  }

  private static String constraintText(Mark mark) {
    StringBuilder text = new StringBuilder(mark.written().simpleName());
    mark.written().values().keySet().stream()
        .filter(key -> !key.equals("message"))
        .forEach(key -> text.append(' ').append(key).append(mark.value(key).text()));
    return text.toString();
  }

  private static boolean isConstraint(Mark mark) {
    return mark.type().marks().has("jakarta.validation.Constraint")
        || mark.is("jakarta.validation.Valid")
        || (!mark.type().isInView()
            && mark.type().keys().size() == 1
            && isConstraintName(mark.type().keys().get(0)))
        || (mark.type().keys().stream().anyMatch(AdviceAnnotations::isConstraintName)
            && CONSTRAINT.matcher(mark.written().simpleName()).matches());
  }

  private static boolean isConstraintName(String key) {
    return key.startsWith("jakarta.validation.constraints.")
        || key.startsWith("org.hibernate.validator.constraints.");
  }
}
