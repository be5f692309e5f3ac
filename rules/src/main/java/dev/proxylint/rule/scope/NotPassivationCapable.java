package dev.proxylint.rule.scope;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Wiring;
import dev.proxylint.flow.Application;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Repair;
import dev.proxylint.rule.Rule;
import java.util.List;

/** A bean that is stored with the session cannot be serialized. */
final class NotPassivationCapable implements Rule.OnClass {
  private static final String SERIALIZABLE = "java.io.Serializable";

  @Override
  public RuleId id() {
    return RuleId.NOT_PASSIVATION_CAPABLE;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    for (Bean bean : app.containers().beans(type)) {
      Wiring wiring = bean.container().wiring();
      if (!bean.lifetime().isPassivating() || !wiring.storesWithSession(bean)) {
        continue;
      }
      boolean checked = wiring.passivation() == Wiring.Passivation.CHECKED;
      String name = type.display() + ", a " + bean.lifetime().name() + " bean,";
      if (isPlain(type)) {
        report(findings, type, name + " is not Serializable", checked, checked)
            .advise("implement Serializable")
            .repair(new Repair.MakeSerializable(type));
        continue;
      }
      for (JavaClass interceptor : wiring.storedWith(bean)) {
        if (isPlain(interceptor)) {
          report(
                  findings,
                  type,
                  name + " has an interceptor that is not Serializable",
                  checked,
                  checked)
              .because(interceptor.site(), "stored with the bean")
              .advise("let " + interceptor.display() + " implement Serializable")
              .repair(new Repair.MakeSerializable(interceptor));
        }
      }
      if (type.members().named("writeObject").isEmpty()
          && type.members().named("writeReplace").isEmpty()
          && !type.isA("java.io.Externalizable")) {
        type.members()
            .instanceFields()
            .forEach(field -> checkField(app, bean, field, name, checked, findings));
      }
    }
  }

  private static void checkField(
      Application app,
      Bean bean,
      JavaField field,
      String name,
      boolean checked,
      Findings findings) {
    Injection point = app.containers().injectionOf(bean.type().raw(), field);
    if (field.isTransient()) {
      // A container that checks also says that such a field is the way to opt out.
      if (point != null && !checked && bean.type().raw().members().named("readObject").isEmpty()) {
        report(
                findings,
                field,
                name + " will have `" + field.name() + "` null after its session is restored",
                false,
                false)
            .advise(
                "keep a "
                    + bean.container()
                        .wording()
                        .provider()
                        .replace("%s", point.type().raw().display())
                    + " that is not transient");
      }
      return;
    }
    if (!field.owner().isA(SERIALIZABLE)) {
      return;
    }
    List<JavaClass> held =
        point == null
            ? assignedTo(field)
            : point.form() == Injection.Form.PROVIDER
                ? List.of()
                : app.containers().resolve(point).stream()
                    .filter(
                        other ->
                            !other.proxied()
                                && !other.container().wiring().hasSerializableReference(other))
                    .map(other -> other.type().raw())
                    .toList();
    held.stream()
        .filter(NotPassivationCapable::isPlain)
        .findFirst()
        .ifPresent(
            other ->
                report(
                        findings,
                        field,
                        name + " holds a " + other.display() + ", which is not Serializable",
                        checked,
                        checked && point != null)
                    .because(other.site(), "declared here")
                    .advise(
                        "make "
                            + other.display()
                            + " Serializable, or the field transient"
                            + (point == null ? "" : " or a provider")));
  }

  private static Draft report(
      Findings findings, Element on, String message, boolean checked, boolean refused) {
    return findings
        .at(on.site(), message)
        .note(
            refused
                ? "the container refuses to deploy it"
                : "the bean is lost when the session is stored or replicated")
        .lowerTo(Severity.WARNING, !refused)
        .lowerTo(Severity.INFO, !checked);
  }

  /** The class of a field that the bean fills as soon as it exists. */
  private static List<JavaClass> assignedTo(JavaField field) {
    return field.decl().initializer() instanceof Code.New creation && creation.body() == null
        ? List.of(field.owner().scope().type(creation.type()).raw())
        : List.of();
  }

  private static boolean isPlain(JavaClass type) {
    return type.isConcrete() && type.hasKnownMembers() && !type.isA(SERIALIZABLE);
  }
}
