package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import java.util.LinkedHashSet;
import java.util.Set;

/** The fields that a class leaves to its container. */
final class InjectedFields {
  private InjectedFields() {}

  /** Those with no default, which the container must fill. */
  static Set<JavaField> of(JavaClass type, Container container) {
    Set<JavaField> fields = new LinkedHashSet<>();
    Bean asBean = Bean.of(container, Bean.Origin.PRESUMED, type, Lifetime.SINGLETON, false);
    for (Injection point : InjectionPoints.members(asBean)) {
      JavaField field = point.field();
      boolean optional =
          point.marks().direct().stream()
              .anyMatch(
                  mark -> mark.value("required").isFalse() || mark.value("optional").isTrue());
      if (field != null && !field.isStatic() && !optional && field.decl().initializer() == null) {
        fields.add(field);
      }
    }
    type.members().instanceFields().stream()
        .filter(
            field ->
                container.wiring().configures(field.marks())
                    && field.decl().initializer() == null
                    && !field.type().isPrimitive())
        .forEach(fields::add);
    return fields;
  }

  /** A class that asks whether a field is null is written to work without it. */
  static boolean isTestedForNull(JavaField field) {
    return field.owner().members().declared().stream()
        .map(JavaMethod::body)
        .anyMatch(
            body ->
                body.all(Code.Operation.class).stream()
                    .anyMatch(
                        test ->
                            test.operator().matches("[=!]=")
                                && test.operands().stream()
                                    .anyMatch(operand -> body.field(operand) == field)));
  }
}
