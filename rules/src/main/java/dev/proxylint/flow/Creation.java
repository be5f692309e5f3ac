package dev.proxylint.flow;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Type;
import dev.proxylint.resolve.Uses;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object that code makes with {@code new}, and what it misses for not being a bean. */
public final class Creation {
  private static final Pattern INJECTS =
      Pattern.compile(
          "(?i).*(autowire|inject|configureBean).*|toInstance|toProvider|bindInterceptor|install|through|with|setField|write(Declared)?Field");
  private static final Pattern ADVISES =
      Pattern.compile(
          "initializeBean|configureBean|(AspectJ)?ProxyFactory|setTarget|createInterceptedInstance|applyBeanPostProcessorsAfterInitialization");
  private static final Pattern MANAGES =
      Pattern.compile(
          "registerBean|supplier|setInstanceSupplier|(generic|root)BeanDefinition|(Root|Generic)BeanDefinition");
  private static final Pattern PASSES_ON =
      Pattern.compile("orElse(Get)?|requireNonNull(Else(Get)?)?|checkNotNull|getIfAvailable");
  private static final int MAX_DEPTH = 6;

  /** One call may only set an object up. With more in view, its use is taken to be known. */
  private static final int SEEN_AT_WORK = 2;

  private final Application app;
  private final JavaClass type;
  private final Container container;
  private final @Nullable JavaMethod constructor;
  private final Set<JavaMethod> called = new LinkedHashSet<>();
  private final Set<JavaField> assigned = new HashSet<>();
  private final Set<Code> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private final CallSite creation;
  private boolean followed;
  private boolean injected;
  private boolean advised;

  /** Whether it outlives the call that made it, or is used by other code. */
  private boolean leaves;

  /** Whether it goes where it cannot be followed, so that any of its methods may be called. */
  private boolean escapes;

  public Creation(Application app, CallSite creation, JavaClass type, Container container) {
    this.app = app;
    this.creation = creation;
    this.type = type;
    this.container = container;
    this.constructor = creation.callee().method();
  }

  /** An injected field that stays null and will be read, or null. */
  public @Nullable JavaField emptyField() {
    Set<JavaField> wanted = InjectedFields.of(type, container);
    if (wanted.isEmpty() || injectsItself()) {
      return null;
    }
    follow();
    Fields fields = new Fields(type);
    Set<JavaField> read = new LinkedHashSet<>();
    for (JavaMethod method : usedMethods()) {
      if (!method.invokesNothing() && !Entry.of(type, method).isCallback()) {
        read.addAll(fields.usedBy(method));
      }
    }
    called.forEach(method -> wanted.removeAll(fields.changedBy(method)));
    for (JavaClass each : type.lineage()) {
      for (JavaMethod maker :
          each == type
                  && constructor != null
                  && constructor.body().calls(MethodDecl.CONSTRUCTOR).isEmpty()
              ? List.of(constructor)
              : each.members().constructors()) {
        wanted.removeAll(fields.changedBy(maker));
      }
    }
    wanted.removeAll(assigned);
    // A constructor that takes the very thing is there to wire the object by hand.
    wanted.removeIf(
        field -> takes(given -> given == field.type().raw() && !given.name().startsWith("java.")));
    wanted.retainAll(read);
    wanted.removeIf(InjectedFields::isTestedForNull);
    return injected ? null : wanted.stream().findFirst().orElse(null);
  }

  /** Advice that a method which will be called does not get, or null. */
  public @Nullable Advice lostAdvice() {
    if (app.containers().of(type) != null
        ? app.containers().of(type) != container
        : container.wiring().presumed(type) == null) {
      return null;
    }
    follow();
    for (JavaMethod method : advised ? List.<JavaMethod>of() : usedMethods()) {
      for (Advice advice :
          method.isVirtual() ? container.interception().advice(type, method) : List.<Advice>of()) {
        boolean asked =
            advice.basis() == Advice.Basis.METHOD
                || (advice.basis() == Advice.Basis.CLASS && !method.invokesNothing());
        if (asked
            && !isCheckedByFramework(advice)
            && advice.isOn()
            && !(advice.woven() && container.wiring().managesProducts())
            && changesSomething(method, advice)) {
          return advice;
        }
      }
    }
    return null;
  }

  /** An object that is used on the spot has the transaction of the code that made it. */
  private boolean changesSomething(JavaMethod method, Advice advice) {
    Transaction wanted = advice.transaction();
    return wanted == null
        || (leaves
            ? wanted.propagation() != Propagation.SUPPORTS
                && !(escapes
                    && (onlyReads(method) || (wanted.propagation().joins() && isDecorator())))
            : Bypass.of(app, creation, wanted) != null);
  }

  /** Web frameworks read the standard's role annotations from classes that are no beans. */
  private boolean isCheckedByFramework(Advice advice) {
    return advice.name().equals("@RolesAllowed")
        && app.containers().beans(type).stream()
            .allMatch(bean -> bean.origin() == Bean.Origin.PRESUMED);
  }

  /** A link in a chain of objects of one type gets its transaction from a link further out. */
  private boolean isDecorator() {
    return takes(given -> given.isInView() && type.isA(given));
  }

  private boolean takes(Predicate<JavaClass> wanted) {
    return constructor != null
        && constructor.parameterTypes().stream().map(Type::raw).anyMatch(wanted);
  }

  /**
   * What will be called on it: the work that is in view, or else anything that the code which it
   * escapes to can call.
   */
  private List<JavaMethod> usedMethods() {
    boolean open =
        escapes
            && called.stream().filter(method -> !method.invokesNothing()).count() < SEEN_AT_WORK;
    return Stream.concat(
            called.stream(), open ? type.members().effective().stream() : Stream.empty())
        .filter(
            method ->
                !(method.isPrivate() || Modifier.isProtected(method.modifiers()))
                    || called.contains(method))
        .distinct()
        .toList();
  }

  private boolean onlyReads(JavaMethod method) {
    Set<Access> accesses = app.effects().of(app.graph().routine(type, method)).possible();
    return !accesses.isEmpty() && accesses.stream().noneMatch(Access::writes);
  }

  private boolean injectsItself() {
    return type.lineage().stream()
        .filter(JavaClass::isInView)
        .flatMap(each -> each.members().declared().stream())
        .map(JavaMethod::body)
        .anyMatch(
            body ->
                body.invocations().stream()
                    .anyMatch(
                        call ->
                            Uses.nameOf(call).equals("springTestContextPrepareTestInstance")
                                || (INJECTS.matcher(Uses.nameOf(call)).matches()
                                    && call.arguments().stream()
                                        .anyMatch(Code.This.class::isInstance))));
  }

  private void follow() {
    if (!followed) {
      followed = true;
      follow(creation.routine(), creation.invocation(), 0);
    }
  }

  private void follow(Routine routine, Code value, int depth) {
    Body body = routine.body();
    for (Code use :
        depth > MAX_DEPTH || !visited.add(value) ? List.<Code>of() : body.destinations(value)) {
      Code parent = body.parent(use);
      Routine user = routine.holding(use);
      if (parent instanceof Code.Invocation invocation) {
        usedIn(user.at(invocation), body.argumentIndex(use), depth);
      } else if (parent instanceof Code.Name name && body.isAssigned(name)) {
        Stream.ofNullable(body.field(name)).forEach(assigned::add);
      } else if (parent instanceof Code.Exit) {
        returnedFrom(user, depth);
      } else if (parent instanceof Code.Assign assign) {
        leaves = true;
        keptIn(routine, body.field(assign.target()), depth);
      } else {
        escapes |=
            parent instanceof Code.Operation operation
                && operation.operator().equals(Code.Operation.ARRAY);
      }
    }
  }

  private void usedIn(CallSite call, int index, int depth) {
    JavaMethod named = call.callee().method();
    if (index < 0) {
      Stream.ofNullable(named).map(type.members()::implementationOf).forEach(called::add);
      // A fluent setter hands the object on.
      if (call.body().typeOf(call.invocation()).raw() == type) {
        follow(call.routine(), call.invocation(), depth);
      }
      return;
    }
    if (call.edges().isEmpty() && PASSES_ON.matcher(call.name()).matches()) {
      follow(call.routine(), call.invocation(), depth);
      return;
    }
    leaves = true;
    if (call.edges().isEmpty()) {
      escapes |=
          call.role() == LibraryCall.Role.KEEP
              || call.callee().receiver().raw().isInView()
              || call.name().matches("of|asList|singleton.*|registerSingleton|toInstance");
      type.members().effective().stream()
          .filter(
              method ->
                  Callbacks.isLibraryCallback(type, method)
                      || Entry.of(type, method) == Entry.LISTENER)
          .forEach(called::add);
    }
    injected |= INJECTS.matcher(call.name()).matches();
    advised |= ADVISES.matcher(call.name()).matches();
    for (Edge edge : call.edges()) {
      if (!isAlsoGivenOthers(edge.to(), index)) {
        edge.readsOf(index).forEach(read -> follow(edge.to(), read, depth + 1));
      }
    }
  }

  /** What a class does with a part may be done only by the holders that get the part elsewhere. */
  private boolean isAlsoGivenOthers(Routine maker, int index) {
    return maker.method().isConstructor()
        && app.graph().callersOf(maker).stream()
            .anyMatch(
                edge ->
                    edge.at() instanceof Code.New other
                        && index < other.arguments().size()
                        && edge.from().body().field(other.arguments().get(index)) != null);
  }

  /** Other methods of the class may finish setting up an object that it keeps. */
  private void keptIn(Routine routine, @Nullable JavaField field, int depth) {
    // The default of an injected field is replaced before anything uses it.
    if (field != null
        && routine.method().isInitializer()
        && (container.wiring().injects(field.marks()) || isReplaced(field, routine.method()))) {
      return;
    }
    if (field == null || !routine.top().self().isA(field.owner())) {
      escapes = true;
      return;
    }
    for (Routine other : app.graph().routinesOf(routine.top().self())) {
      Body body = other.body();
      body.all(Code.Name.class).stream()
          .filter(name -> body.field(name) == field && !body.isAssigned(name))
          .forEach(name -> follow(other, name, depth + 1));
    }
  }

  /** Whether every constructor overwrites what a field's initializer has put there. */
  private static boolean isReplaced(JavaField field, JavaMethod setter) {
    List<JavaMethod> constructors = field.owner().members().constructors();
    return !setter.isConstructor()
        && !constructors.isEmpty()
        && constructors.stream()
            .map(JavaMethod::body)
            .allMatch(
                body ->
                    body.assignmentsTo(field).stream()
                        .anyMatch(assign -> Conditions.before(body, assign).isEmpty()));
  }

  private void returnedFrom(Routine routine, int depth) {
    Code.Lambda lambda = routine.lambda();
    if (lambda != null
        && routine.body().parent(lambda) instanceof Code.Call call
        && PASSES_ON.matcher(call.name()).matches()) {
      follow(routine.holding(call), call, depth + 1);
      return;
    }
    leaves = true;
    if (lambda != null) {
      escapes = true;
      boolean managed =
          routine.body().parent(lambda) instanceof Code.Invocation call
              && MANAGES.matcher(Uses.nameOf(call)).matches();
      injected |= managed;
      advised |= managed;
      return;
    }
    if (container.wiring().isNamedAsFactory(routine.method())) {
      injected = true;
      advised = true;
      return;
    }
    Bean product = app.containers().productOf(routine.method());
    if (product != null) {
      escapes = true;
      injected |= product.container().wiring().managesProducts();
      advised |= product.container().wiring().managesProducts();
      return;
    }
    advised |=
        app.containers().beans(type).stream().anyMatch(bean -> bean.factory() == routine.method());
    List<Edge> callers = app.graph().callersOf(routine);
    escapes |= callers.isEmpty() && (depth == 0 || !routine.method().invokesNothing());
    callers.forEach(edge -> follow(edge.from(), edge.at(), depth + 1));
  }
}
