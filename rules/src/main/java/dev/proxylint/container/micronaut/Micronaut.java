package dev.proxylint.container.micronaut;

import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Platform;
import dev.proxylint.container.StandardIdioms;
import dev.proxylint.container.Wiring;
import dev.proxylint.container.Wording;
import dev.proxylint.resolve.JavaClass;
import java.util.List;
import java.util.Set;

/** The Micronaut container. */
public final class Micronaut implements Container {
  static final String SECTION = "micronaut";

  private static final Wording WORDING =
      new Wording(
          "Micronaut",
          "Micronaut's proxy",
          "call it through an injected Provider<%s>",
          "Provider<%s>",
          "",
          "NoSuchBeanException",
          "the commit throws UnexpectedRollbackException, and nothing is saved");

  private final Containers containers;
  private final Wiring wiring;
  private final Interception interception;

  public Micronaut(Containers containers) {
    this.containers = containers;
    this.wiring = new MicronautWiring(this, containers);
    this.interception = new CompiledProxies(containers);
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public Set<String> vocabulary() {
    return containers
        .adviceTable()
        .vocabulary(
            SECTION,
            "Singleton",
            "Prototype",
            "Context",
            "RequestScope",
            "Refreshable",
            "Controller",
            "Factory",
            "Bean",
            "Inject",
            "Around");
  }

  @Override
  public boolean runs(Platform module) {
    return module.choice().name().isEmpty()
        ? module.isBuiltOn("io.micronaut")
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
    return List.of();
  }
}
