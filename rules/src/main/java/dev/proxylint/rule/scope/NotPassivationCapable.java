package dev.proxylint.rule.scope;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Wiring;
import dev.proxylint.container.Wording;
import dev.proxylint.flow.Application;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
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
        report(findings, type.site(), name + " is not Serializable", checked, checked)
            .advise("implement Serializable")
            .repair(new Repair.MakeSerializable(type));
        continue;
      }
      for (JavaClass interceptor : wiring.storedWith(bean)) {
        if (isPlain(interceptor)) {
          report(
                  findings,
                  type.site(),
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
            .forEach(field -> checkField(field, name, checked, findings));
        app.containers()
            .injections(bean)
            .forEach(point -> checkInjection(app, point, name, checked, findings));
      }
    }
  }

  private static void checkInjection(
      Application app, Injection point, String name, boolean checked, Findings findings) {
    JavaField field = point.field();
    Wording words = point.holder().container().wording();
    if (field != null
        && field.isTransient()
        && !checked
        && point.holder().type().raw().members().named("readObject").isEmpty()) {
      report(
              findings,
              field.site(),
              name + " will have `" + field.name() + "` null after its session is restored",
              false,
              false)
          .advise(
              "inject "
                  + words.provider().replace("%s", point.type().raw().display())
                  + " into a field that is not transient");
    }
    // A container that checks looks at parameters too, whether they are kept or not.
    boolean stored =
        (checked && point.parameter() != null)
            ? !point.marks().has("jakarta.enterprise.inject.TransientReference")
            : field != null && !field.isTransient();
    for (Bean other :
        stored && point.form() != Injection.Form.PROVIDER
            ? app.containers().resolve(point)
            : List.<Bean>of()) {
      if (!other.proxied()
          && !other.container().wiring().hasSerializableReference(other)
          && isPlain(other.type().raw())) {
        holds(
                findings,
                checked || field == null ? point.site() : field.site(),
                name,
                other.type().raw(),
                checked,
                checked && other.factory() == null)
            .advise(
                "make "
                    + other.display()
                    + " Serializable, or inject "
                    + words.provider().replace("%s", other.display()));
      }
    }
  }

  private static void checkField(JavaField field, String name, boolean checked, Findings findings) {
    if (!field.isTransient()
        && field.owner().isA(SERIALIZABLE)
        && field.decl().initializer() instanceof Code.New creation
        && creation.body() == null) {
      JavaClass held = field.owner().scope().type(creation.type()).raw();
      if (isPlain(held)) {
        holds(findings, field.site(), name, held, checked, false)
            .advise("make " + held.display() + " Serializable, or the field transient");
      }
    }
  }

  private static Draft holds(
      Findings findings, Site site, String name, JavaClass held, boolean checked, boolean refused) {
    return report(
            findings,
            site,
            name + " holds a " + held.display() + ", which is not Serializable",
            checked,
            refused)
        .because(held.site(), "declared here");
  }

  private static Draft report(
      Findings findings, Site site, String message, boolean checked, boolean refused) {
    return findings
        .at(site, message)
        .note(
            refused
                ? "the container refuses to deploy it"
                : "the bean is lost when the session is stored or replicated")
        .lowerTo(Severity.WARNING, !refused)
        .lowerTo(Severity.INFO, !checked);
  }

  private static boolean isPlain(JavaClass type) {
    return type.isConcrete() && type.hasKnownMembers() && !type.isA(SERIALIZABLE);
  }
}
