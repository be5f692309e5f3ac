package dev.proxylint.container.quarkus;

import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Platform;
import dev.proxylint.container.StandardIdioms;
import dev.proxylint.container.Wiring;
import dev.proxylint.container.Wording;
import dev.proxylint.container.cdi.Cdi;
import dev.proxylint.container.cdi.CdiScopes;
import dev.proxylint.container.cdi.ForeignMarks;
import dev.proxylint.resolve.JavaClass;
import java.util.List;
import java.util.Set;

/** Quarkus's container, ArC. */
public final class Quarkus implements Container {
  static final String SECTION = "quarkus";

  private static final Wording WORDING =
      new Wording(
          "Quarkus",
          Cdi.WORDING.proxy(),
          Cdi.WORDING.selfCall(),
          Cdi.WORDING.provider(),
          Cdi.WORDING.scopedProxy(),
          Cdi.WORDING.inactiveScope(),
          Cdi.WORDING.doomedCommit());

  private final Containers containers;
  private final Wiring wiring;
  private final Interception interception;

  public Quarkus(Containers containers) {
    this.containers = containers;
    this.wiring = new ArcWiring(this, containers);
    this.interception = new ArcSubclasses(containers);
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public Set<String> vocabulary() {
    return Cdi.vocabulary(containers, SECTION);
  }

  @Override
  public boolean runs(Platform module) {
    return module.choice().name().isEmpty()
        ? module.isBuiltOn("io.quarkus")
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
    return new StandardIdioms(containers);
  }

  @Override
  public List<Defect> ineffectiveScopes(JavaClass type) {
    return CdiScopes.ignoredIn(type, wiring);
  }

  @Override
  public List<Defect> foreignTransactions(JavaClass type) {
    boolean bridged = containers.platform(type).hasLibrary("io.quarkus:quarkus-spring");
    return bridged ? List.of() : ForeignMarks.onCdiBean(this, containers, type);
  }
}
