package dev.proxylint.container.cdi;

import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Wiring;
import dev.proxylint.container.Wording;
import dev.proxylint.resolve.JavaClass;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The CDI container. */
public final class Cdi implements Container {
  /** CDI's words, which Quarkus shares. */
  public static final Wording WORDING =
      new Wording(
          "CDI",
          "the interceptor chain",
          "call it on an injected %s (in a normal scope)",
          "Instance<%s>",
          "use a normal scope",
          "ContextNotActiveException",
          "the transaction is rolled back at its end, often with no error");

  private static final String SECTION = "cdi";
  private static final List<String> RUNTIMES =
      List.of(
          "org.jboss.weld",
          "org.apache.openwebbeans",
          "org.apache.tomee",
          "jakarta.platform:",
          "javax:javaee");

  private final Containers containers;
  private final CdiWiring wiring;
  private final Interception interception;

  public Cdi(Containers containers) {
    this.containers = containers;
    this.wiring = new CdiWiring(this, containers);
    this.interception = new CdiProxies(containers, wiring, new Bindings(containers, SECTION));
  }

  /** Whether a module runs in a CDI or Jakarta EE container other than Quarkus. */
  public static boolean isPresent(Platform module) {
    if (!module.choice().name().isEmpty()) {
      return List.of("cdi", "weld", "openwebbeans").contains(module.choice().name());
    }
    return !module.isBuiltOn("io.quarkus")
        && !module.isBuiltOn("io.micronaut")
        && (Stream.of("enterprise", "ejb", "interceptor").anyMatch(module::importsStandard)
            || RUNTIMES.stream().anyMatch(module::hasLibrary));
  }

  /** The annotations that make a class matter to CDI, with those of a section of advice. */
  public static Set<String> vocabulary(Containers containers, String section) {
    return containers
        .adviceTable()
        .vocabulary(
            section,
            "ApplicationScoped",
            "RequestScoped",
            "SessionScoped",
            "ConversationScoped",
            "ViewScoped",
            "FlowScoped",
            "TransactionScoped",
            "Dependent",
            "Singleton",
            "Model",
            "Stereotype",
            "NormalScope",
            "InterceptorBinding",
            "Interceptor",
            "Interceptors",
            "AroundInvoke",
            "Named",
            "Inject",
            "EJB",
            "PersistenceContext",
            "Resource",
            "Produces",
            "Path");
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public Set<String> vocabulary() {
    return vocabulary(containers, SECTION);
  }

  @Override
  public boolean runs(Platform module) {
    return isPresent(module);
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
    return new CdiIdioms(containers);
  }

  @Override
  public List<Defect> ineffectiveScopes(JavaClass type) {
    return CdiScopes.ignoredIn(type, wiring);
  }

  @Override
  public List<Defect> foreignTransactions(JavaClass type) {
    return ForeignMarks.onCdiBean(this, containers, type);
  }
}
