package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what one bean captures. */
final class Captures {
  private static final Set<Integer> FETCHING =
      Stream.of("getBean", "getObject", "getIfAvailable", "get", "getInstance")
          .map(String::hashCode)
          .collect(Collectors.toSet());

  private final Application app;
  private final Containers containers;
  private final Bean holder;
  private final List<Capture> found;

  Captures(Application app, Bean holder, List<Capture> found) {
    this.app = app;
    this.containers = app.containers();
    this.holder = holder;
    this.found = found;
  }

  void find() {
    for (Injection point : containers.injections(holder)) {
      for (Bean bean : point.isEager() ? containers.resolve(point) : List.<Bean>of()) {
        held(bean, point.site(), point, point.field(), point.form() == Injection.Form.COLLECTION);
      }
    }
    JavaClass type = holder.type().raw();
    JavaMethod factory = holder.factory();
    if (factory != null) {
      fetchedIn(app.graph().routine(factory.owner(), factory));
    }
    for (Routine routine : mayFetch(type) ? app.graph().routinesOf(type) : List.<Routine>of()) {
      if ((routine.method().mayInvoke(FETCHING)
              || routine.method().owner().source().has(Word.ANNOTATION, "Lookup"))
          && new Instances(app, type).isSetUp(routine, 0)) {
        fetchedIn(routine);
      }
    }
  }

  /** Look-ups whose result is stored while the holder is being made. */
  private void fetchedIn(Routine routine) {
    for (CallSite call : routine.calls()) {
      Bean bean = Lookups.beanOf(app, call);
      for (Code use :
          bean == null ? List.<Code>of() : call.body().destinations(call.invocation())) {
        JavaField field = InjectionPoints.keptIn(call.body(), use, 0);
        if (bean != null && field != null && holder.type().raw().isA(field.owner())) {
          held(bean, call.site(), null, field, false);
        }
      }
    }
  }

  private void held(
      Bean bean,
      Site site,
      @Nullable Injection point,
      @Nullable JavaField field,
      boolean amongOthers) {
    if (bean.proxied() || bean == holder) {
      return;
    }
    Lifetime.Span span = bean.lifetime().span();
    boolean shared = holder.lifetime().span() == Lifetime.Span.APPLICATION;
    if (bean.lifetime().endsBefore(holder.lifetime()) || (span == Lifetime.Span.CLIENT && shared)) {
      found.add(new Capture(holder, site, point, bean, List.of(), false));
      return;
    }
    Capture indirect = bean.lifetime().isPerHolder() ? behind(bean, site, point) : null;
    if (indirect != null) {
      found.add(indirect);
    } else if (span == Lifetime.Span.PROTOTYPE
        && shared
        && field != null
        && sharesState(bean, field, amongOthers)) {
      found.add(new Capture(holder, site, point, bean, List.of(), false));
    }
  }

  /** A shorter-lived bean that one which lives as long as the holder has in turn. */
  private @Nullable Capture behind(Bean first, Site site, @Nullable Injection point) {
    Map<Bean, List<Injection>> paths = new IdentityHashMap<>(Map.of(first, List.of()));
    for (Deque<Bean> open = new ArrayDeque<>(List.of(first)); !open.isEmpty(); ) {
      Bean middle = open.poll();
      for (Injection next : pointsOf(middle)) {
        for (Bean bean : next.isEager() ? containers.resolve(next) : List.<Bean>of()) {
          List<Injection> path = new ArrayList<>(Objects.requireNonNull(paths.get(middle)));
          path.add(next);
          boolean copied = bean.proxied() && isReadByFactory(middle, next);
          if (bean.lifetime().endsBefore(holder.lifetime()) && (!bean.proxied() || copied)) {
            return new Capture(holder, site, point, bean, path, copied);
          }
          if (bean.lifetime().isPerHolder()
              && !bean.proxied()
              && next.holder() == middle
              && paths.putIfAbsent(bean, path) == null) {
            open.add(bean);
          }
        }
      }
    }
    return null;
  }

  /** What a bean is given, and what its factory method reads from its own bean's fields. */
  private List<Injection> pointsOf(Bean bean) {
    JavaMethod factory = bean.factory();
    List<Injection> points = new ArrayList<>(containers.injections(bean));
    for (Bean owner : factory == null ? List.<Bean>of() : containers.beans(factory.owner())) {
      containers.injections(owner).stream()
          .filter(point -> isReadByFactory(bean, point))
          .forEach(points::add);
    }
    return points;
  }

  private boolean isReadByFactory(Bean product, Injection point) {
    JavaMethod factory = product.factory();
    return factory != null
        && app.graph().routine(factory.owner(), factory).calls().stream()
            .anyMatch(
                call ->
                    call.target() instanceof Code.Local local
                        ? local.variable() == point.parameter()
                        : call.injection() == point);
  }

  /** Whether the holder's users change the prototype, or see a value that was meant to be new. */
  private boolean sharesState(Bean prototype, JavaField field, boolean amongOthers) {
    JavaClass type = prototype.type().raw();
    if (!holder.type().raw().isInView() || !(type.isInView() || type.name().startsWith("java."))) {
      return false;
    }
    Fields fields = new Fields(type);
    Set<JavaField> identity = new Instances(app, type).fieldsOfIdentity();
    for (Routine routine : new Instances(app, holder.type().raw()).workingRoutines()) {
      Body body = routine.body();
      List<Code.Name> reads =
          body.all(Code.Name.class).stream().filter(name -> body.field(name) == field).toList();
      if (reads.stream().anyMatch(read -> isChanged(routine, read, type))) {
        return true;
      }
      for (CallSite call : reads.isEmpty() ? List.<CallSite>of() : routine.calls()) {
        if (call.role() == LibraryCall.Role.THREAD
            && call.arguments().stream().anyMatch(task -> body.field(task) == field)
            && Stream.of("run", "call")
                .flatMap(name -> type.members().named(name).stream())
                .anyMatch(fields::mutates)) {
          return true;
        }
        JavaMethod named = call.callee().method();
        Code target = call.target();
        if (named != null
            && target != null
            && type.isA(call.callee().receiver().raw())
            && reads.stream()
                .anyMatch(
                    read ->
                        Escapes.isDerived(
                            body,
                            call.invocation().reference() && amongOthers
                                ? Objects.requireNonNull(routine.lambda())
                                : target,
                            read,
                            0))) {
          JavaMethod method = type.members().implementationOf(named);
          if (fields.mutates(method) || !Collections.disjoint(identity, fields.usedBy(method))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a value is changed in place, or by those who get it from a getter. */
  private boolean isChanged(Routine routine, Code.Name read, JavaClass type) {
    Body body = routine.body();
    Code use = body.parent(read);
    if (!type.isInView()) {
      return use instanceof Code.Call call
          && call.target() == read
          && Fields.changesJdkObject(type, call);
    }
    if (use instanceof Code.Name member) {
      return body.isAssigned(member);
    }
    return use instanceof Code.Exit
        && routine.parent() == null
        && app.graph().callersOf(routine).stream()
            .anyMatch(
                edge -> {
                  Body caller = edge.from().body();
                  JavaMethod named =
                      caller.parent(edge.at()) instanceof Code.Call next
                              && next.target() == edge.at()
                          ? caller.callee(next).method()
                          : null;
                  return named != null
                      && new Fields(type).mutates(type.members().implementationOf(named));
                });
  }

  private boolean mayFetch(JavaClass type) {
    return containers.injections(holder).stream()
            .anyMatch(point -> point.form() == Injection.Form.PROVIDER)
        || type.lineage().stream()
            .anyMatch(
                each ->
                    each.isInView()
                        && (each.source().has(Word.CALLED, "getBean")
                            || each.source().has(Word.MENTIONED, "Injector")
                            || each.source().has(Word.ANNOTATION, "Lookup")));
  }
}
