package dev.proxylint.container;

import dev.proxylint.model.Site;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Something that the container does around a method.
 *
 * @param name how a message calls it: {@code @Cacheable}, {@code AuditAspect.audit()}
 * @param site the annotation, pointcut or declaration that asks for it
 * @param identity equal for two uses of the same advice with the same settings
 * @param woven whether it is part of the method itself, so that calls on {@code this} get it
 * @param missing the switch that would turn it on; empty unless it is provably off
 */
public record Advice(
    Kind kind,
    String name,
    Site site,
    Basis basis,
    String identity,
    Terms terms,
    boolean woven,
    String missing) {
  /** What it is for. */
  public enum Kind {
    TRANSACTION,
    ASYNC,
    CACHE,
    SECURITY,
    RESILIENCE,
    VALIDATION,
    CUSTOM
  }

  /** Why the method has it. */
  public enum Basis {
    /** An annotation on the method, or on one that it overrides. */
    METHOD,
    CLASS,
    POINTCUT,
    /** The container's default for every method. */
    DEFAULT;

    /** That of an annotation on this declaration. */
    public static Basis of(Element declaration) {
      return declaration instanceof JavaClass ? CLASS : METHOD;
    }
  }

  /** Advice that an annotation asks for and a proxy applies. */
  public static Advice of(Kind kind, Mark mark, Basis basis, Terms terms) {
    return new Advice(kind, mark.display(), mark.site(), basis, mark.text(), terms, false, "");
  }

  public Advice applied(boolean isWoven, String missingSwitch) {
    return new Advice(kind, name, site, basis, identity, terms, isWoven, missingSwitch);
  }

  public Advice withTerms(Terms others) {
    return new Advice(kind, name, site, basis, identity, others, woven, missing);
  }

  /** Where two interceptors share a transaction, either can roll it back. */
  public Advice withRollbackOf(Advice other) {
    Transaction own = transaction();
    Transaction second = other.transaction();
    if (own == null
        || second == null
        || !other.isOn()
        || !own.propagation().joins()
        || !second.propagation().joins()) {
      return this;
    }
    return withTerms(
        new Transaction(
            own.propagation(),
            own.readOnly(),
            own.manager(),
            own.rollback().alsoOn(second.rollback())));
  }

  public boolean isOn() {
    return missing.isEmpty();
  }

  /** Whether it is switched on and needs a call through the proxy. */
  public boolean needsProxy() {
    return isOn() && !woven;
  }

  public @Nullable Transaction transaction() {
    return terms instanceof Transaction transaction ? transaction : null;
  }
}
