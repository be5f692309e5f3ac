package dev.proxylint.flow;

import dev.proxylint.container.Containers;
import dev.proxylint.container.Platform;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import dev.proxylint.resolve.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The routines of a project, made on demand, and who calls each. */
public final class CallGraph {
  private final Containers containers;
  private final Callbacks callbacks = new Callbacks(this);
  private final HandMadeTransactions handMade = new HandMadeTransactions(this);
  private final Events events = new Events(this);
  private final Database database;

  private final Map<JavaClass, Map<JavaMethod, Routine>> routines = new HashMap<>();
  private final Map<JavaClass, List<JavaClass>> contexts = new HashMap<>();
  private final Map<JavaMethod, Calls> calls = new HashMap<>();
  private final Map<Routine, List<Edge>> callers = new HashMap<>();
  private final Map<JavaClass, Boolean> wellUsed = new HashMap<>();

  private final Map<List<Object>, List<Routine>> implementations = new HashMap<>();

  CallGraph(Containers containers) {
    this.containers = containers;

    this.database = new Database(containers.program());
  }

  /** A method of a named class, running on an instance of a class. */
  public Routine routine(JavaClass self, JavaMethod method) {
    return routines
        .computeIfAbsent(self, key -> new HashMap<>())
        .computeIfAbsent(method, key -> new Routine(this, self, method, null, null));
  }

  /** All code in view that runs on an instance of a class, without its closures. */
  public List<Routine> routinesOf(JavaClass type) {
    List<Routine> found = new ArrayList<>();
    for (JavaClass owner : type.ancestors()) {
      for (JavaMethod method :
          owner.isInView() ? owner.members().declared() : List.<JavaMethod>of()) {
        JavaMethod override = type.members().implementationOf(method);
        boolean runs = override == method || override.mayInvoke(method.name());
        if (method.hasCode() && runs && (owner == type || !method.isStatic())) {
          found.add(routine(type, method));
        }
      }
    }
    return found;
  }

  /** A use, once for each class on whose instances its code can run. */
  public List<CallSite> sitesOf(Use use) {
    List<CallSite> sites = new ArrayList<>(1);
    for (Routine routine : routinesOf(use.body().method())) {
      sites.add(routine.holding(use.invocation()).at(use.invocation()));
    }
    return sites;
  }

  /** The edges that lead to a routine. */
  public List<Edge> callersOf(Routine routine) {
    List<Edge> found = callers.get(routine);
    if (found == null) {
      found = new Callers(this, routine).find();
      callers.put(routine, found);
    }
    return found;
  }

  /** Whether a method is one of the few in its class that nothing calls, and so is left over. */
  public boolean isSpare(Routine routine) {
    return Uncalled.mayBeSpare(routine)
        && wellUsed.computeIfAbsent(routine.self(), Uncalled::isWellUsed)
        && callersOf(routine).isEmpty();
  }

  Calls callsOf(JavaMethod declaration) {
    Calls found = calls.get(declaration);
    if (found == null) {
      found = new Calls();
      for (Use use : containers.program().uses().callsOf(declaration)) {
        sitesOf(use).forEach(found::add);
      }
      calls.put(declaration, found);
    }
    return found;
  }

  Containers containers() {
    return containers;
  }

  Callbacks callbacks() {
    return callbacks;
  }

  HandMadeTransactions handMade() {
    return handMade;
  }

  Events events() {
    return events;
  }

  Database database() {
    return database;
  }

  /** The beans that are instances of a class; or else the class itself. */
  List<JavaClass> contextsOf(JavaClass type) {
    List<JavaClass> found = contexts.get(type);
    if (found == null) {
      found =
          Stream.concat(
                  Stream.of(type),
                  type.enclosingMethod() != null
                      ? Stream.empty()
                      : containers.program().subtypes(type).stream())
              .filter(each -> !each.isInterface() && containers.of(each) != null)
              .toList();
      found = found.isEmpty() ? List.of(type) : found;
      contexts.put(type, found);
    }
    return found;
  }

  List<JavaClass> contextsOf(JavaMethod method) {
    return method.isStatic() || !method.owner().isInView()
        ? List.of(method.owner())
        : contextsOf(method.owner());
  }

  /** As {@link #routine(JavaClass, JavaMethod)}, for a method that may be of a local class. */
  Routine routine(Routine caller, JavaClass self, JavaMethod method) {
    JavaMethod around = method.owner().enclosingMethod();
    for (Routine at = caller; around != null && at != null; at = at.parent()) {
      if (at.method() == around) {
        return inside(at, method);
      }
    }
    return around == null ? routine(self, method) : routinesOf(method).get(0);
  }

  /** The distinct methods that a call on a receiver of this type can run; beans go first. */
  List<Routine> implementations(Type receiver, JavaMethod named, JavaClass from) {
    Platform platform = containers.platform(from);
    List<Object> key = List.of(receiver, named, platform);
    List<Routine> found = implementations.get(key);
    if (found == null) {
      Set<Routine> beans = new LinkedHashSet<>();
      Set<Routine> plain = new LinkedHashSet<>();
      List<JavaClass> types = new ArrayList<>(List.of(receiver.raw()));
      types.addAll(
          receiver.raw().enclosingMethod() != null
              ? List.of()
              : containers.program().subtypes(receiver.raw()));
      for (JavaClass type : types) {
        JavaMethod method = type.members().implementationOf(named);
        boolean isBean = containers.of(type) != null && !type.isInterface();
        boolean exists = isBean || type.isConcrete() || types.size() == 1;
        if (exists
            && method.hasCode()
            && method.owner().enclosingMethod() == null
            && platform.includes(type)
            && type.thisType().fits(receiver)) {
          (isBean ? beans : plain).add(routine(isBean ? type : method.owner(), method));
        }
      }
      found = List.copyOf(beans.isEmpty() ? plain : beans);
      implementations.put(key, found);
    }
    return found;
  }

  private List<Routine> routinesOf(JavaMethod method) {
    JavaMethod around = method.owner().enclosingMethod();
    if (around != null) {
      return routinesOf(around).stream().map(outer -> inside(outer, method)).toList();
    }
    List<Routine> found = new ArrayList<>(1);
    for (JavaClass self : contextsOf(method)) {
      JavaMethod override = self.members().implementationOf(method);
      if (override == method || override.mayInvoke(method.name())) {
        found.add(routine(self, method));
      }
    }
    return found.isEmpty() ? List.of(routine(method.owner(), method)) : found;
  }

  private static Routine inside(Routine outer, JavaMethod method) {
    return outer.holding(outer.body().declarationOf(method.owner())).closure(method);
  }
}
