package dev.proxylint.container.guice;

import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Transaction;
import dev.proxylint.container.Wiring;
import dev.proxylint.container.Wording;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The Guice container. */
public final class Guice implements Container {
  static final String SECTION = "guice";
  static final String PACKAGE = "com.google.inject.";

  private static final Wording WORDING =
      new Wording(
          "Guice",
          "Guice's subclass",
          "call it through an injected Provider<%s>",
          "Provider<%s>",
          "",
          "OutOfScopeException",
          "the commit fails, and nothing is saved");

  private final Containers containers;
  private final GuiceWiring wiring;
  private final GuiceInterceptors interception;

  public Guice(Containers containers) {
    this.containers = containers;
    this.wiring = new GuiceWiring(this, containers);
    this.interception = new GuiceInterceptors(containers);
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public Set<String> vocabulary() {
    Set<String> names =
        containers
            .adviceTable()
            .vocabulary(
                SECTION,
                "Inject",
                "Singleton",
                "RequestScoped",
                "SessionScoped",
                "ScopeAnnotation",
                "Scope",
                "Provides",
                "AssistedInject");
    names.addAll(interception.annotations());
    return names;
  }

  @Override
  public boolean runs(Platform module) {
    return module.choice().name().isEmpty()
        ? module.imports("com.google.inject")
        : module.choice().name().equals(SECTION);
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public Interception interception() {
    return interception;
  }

  @Override
  public Idioms idioms() {
    return new GuiceIdioms(containers);
  }

  @Override
  public List<Defect> ineffectiveScopes(JavaClass type) {
    return wiring.scopesAround(type).ignoredIn(type, wiring);
  }

  @Override
  public List<Defect> foreignTransactions(JavaClass type) {
    Platform platform = containers.platform(type);
    boolean usesPersist =
        platform.uses(Word.MENTIONED, "JpaPersistModule")
            || platform.hasLibrary("com.google.inject.extensions:guice-persist");
    List<Defect> defects = new ArrayList<>();
    for (Element element :
        usesPersist && containers.of(type) == this ? Defect.elementsOf(type) : List.<Element>of()) {
      element
          .marks()
          .direct(Transaction.JTA)
          .or(() -> element.marks().direct(Transaction.SPRING))
          .filter(mark -> !interception.binds(mark.type()))
          .ifPresent(
              mark ->
                  defects.add(
                      new Defect(
                          element,
                          mark,
                          "guice-persist ignores "
                              + mark.type().name()
                              + " on "
                              + element.display(),
                          "no transaction is begun",
                          "use " + GuiceInterceptors.TRANSACTIONAL,
                          mark.written().values().isEmpty()
                              ? GuiceInterceptors.TRANSACTIONAL
                              : "")));
    }
    return defects;
  }
}
