package dev.proxylint.rule.scope;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Lifetime;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Handlers;
import dev.proxylint.flow.Lookups;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Trail;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Program;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request, session or conversation bean is used where that scope is not active. */
final class ScopeOffThread implements Rule.OnClass {
  private static final Lifetime REQUEST = new Lifetime(Lifetime.Span.REQUEST, "request");
  private static final String REMEDY =
      "read what is needed on the request's thread, and pass it as a plain value";
  private static final List<String> ACCESSORS =
      List.of("RequestContextHolder", "ServletUriComponentsBuilder");

  @Override
  public RuleId id() {
    return RuleId.SCOPE_OFF_THREAD;
  }

  @Override
  public List<JavaSource> alsoIn(Program program) {
    return ACCESSORS.stream()
        .flatMap(name -> program.filesWith(Word.MENTIONED, name).stream())
        .toList();
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    boolean holdsState =
        Stream.concat(
                app.containers().beans(type).stream(),
                type.members().declared().stream()
                    .map(app.containers()::productOf)
                    .filter(Objects::nonNull))
            .flatMap(bean -> app.containers().injections(bean).stream())
            .anyMatch(point -> scopeOf(app, point) != null);
    if (type.source().has(Word.CALLED, "getBean")
        && type.outer() == null
        && app.containers().of(type) != null) {
      app.program().uses().named("getBean", type.source()).stream()
          .flatMap(use -> app.graph().sitesOf(use).stream())
          .forEach(call -> checkLookup(app, call, findings));
    }
    if (!holdsState
        && ACCESSORS.stream().noneMatch(name -> type.source().has(Word.MENTIONED, name))) {
      return;
    }
    for (Routine top : app.graph().routinesOf(type)) {
      for (Routine routine : top.withClosures()) {
        routine.calls().forEach(call -> check(app, call, findings));
      }
    }
  }

  private static void check(Application app, CallSite call, Findings findings) {
    Injection point = call.injection();
    boolean fetches =
        point != null
            && (point.form() != Injection.Form.PROVIDER || call.role() == LibraryCall.Role.PROVIDE);
    Lifetime scope =
        point != null && fetches ? scopeOf(app, point) : readsRequest(call) ? REQUEST : null;
    Trail path = scope == null || isExpected(call) ? null : app.threads().lacking(call, scope);
    if (scope == null || path == null) {
      return;
    }
    Container container = call.routine().container();
    String what = point != null ? "`" + point.name() + "`" : call.name() + "()";
    Draft finding =
        findings
            .at(
                call.site(),
                what
                    + " will fail here, because the scope "
                    + scope.name()
                    + " is not active on this thread")
            .along(path.inward())
            .note(
                "it throws "
                    + (point != null
                            && container != null
                            && !container.wiring().isRequestState(point)
                        ? container.wording().inactiveScope()
                        : call.role() == LibraryCall.Role.REQUEST_OR_NULL
                            ? "NullPointerException"
                            : "IllegalStateException"))
            .advise(REMEDY);
    if (point != null) {
      finding.because(
          point.site(),
          "stands for the current " + scope.name() + "'s " + point.type().raw().display());
    }
  }

  /** A bean with no scoped proxy is made when it is looked up. */
  private static void checkLookup(Application app, CallSite call, Findings findings) {
    Bean bean = Lookups.beanOf(app, call);
    Trail path =
        bean == null || bean.proxied() || !bean.lifetime().needsRequest() || isExpected(call)
            ? null
            : app.threads().lacking(call, bean.lifetime());
    if (bean != null && path != null) {
      findings
          .at(
              call.site(),
              call.name()
                  + "() will fail here, because the scope "
                  + bean.lifetime().name()
                  + " is not active on this thread")
          .along(path.inward())
          .because(bean.site(), "has the scope " + bean.lifetime().name())
          .note("it throws " + bean.container().wording().inactiveScope())
          .advise(REMEDY);
    }
  }

  /** The scope that must be active whenever an injected value is used, or null. */
  private static @Nullable Lifetime scopeOf(Application app, Injection point) {
    if (point.holder().container().wiring().isRequestState(point)) {
      return REQUEST;
    }
    for (Bean bean :
        point.form() == Injection.Form.COLLECTION
            ? List.<Bean>of()
            : app.containers().resolve(point)) {
      if (bean.lifetime().needsRequest() && (bean.proxied() || !point.isEager())) {
        return bean.lifetime();
      }
    }
    return null;
  }

  /** What may return null fails only where the result is used unchecked. */
  private static boolean readsRequest(CallSite call) {
    Body body = call.body();
    if (call.role() != LibraryCall.Role.REQUEST_OR_NULL) {
      return call.role() == LibraryCall.Role.REQUEST;
    }
    List<Code> uses = body.destinations(call.invocation());
    return !uses.isEmpty()
        && uses.stream()
            .allMatch(
                use ->
                    body.parent(use) instanceof Code.Call outer
                        && (outer.target() == use || outer.name().equals("requireNonNull")));
  }

  /** Code that checks for a request, or catches its absence, knows that there may be none. */
  private static boolean isExpected(CallSite call) {
    Body body = call.body();
    return Handlers.around(call.routine(), call.invocation()).stream()
            .anyMatch(
                handler ->
                    Handlers.swallows(call.routine(), handler)
                        && call.routine().parent() == null
                        && !call.routine().isAsync())
        || body.calls("getRequestAttributes").stream()
            .anyMatch(
                other ->
                    other != call.invocation()
                        && !readsRequest(call.routine().holding(other).at(other)));
  }
}
