package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Products;
import dev.proxylint.container.Terms;
import dev.proxylint.container.spring.Pointcut.Match;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Use;
import dev.proxylint.resolve.Uses;
import dev.proxylint.resolve.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Advisors that Java code builds: as beans, or into a {@code ProxyFactory}. */
final class CodeAdvisors {
  private static final String ADVISOR = "org.springframework.aop.Advisor";

  private final Spring spring;
  private final Program program;

  CodeAdvisors(Spring spring) {
    this.spring = spring;
    this.program = spring.program();
  }

  List<Advisor> advisorBeans() {
    List<Advisor> found = new ArrayList<>();
    List<JavaClass> classes = program.subtypesOfLibrary(ADVISOR);
    Predicate<JavaSource> relevant =
        file ->
            file.has(Word.PACKAGE, "org.springframework.aop")
                || classes.stream().anyMatch(type -> file.has(Word.MENTIONED, type.simpleName()));
    for (JavaMethod method : spring.definitions.factoryMethods(relevant)) {
      if (method.returnType().isA(ADVISOR)) {
        List<JavaMethod> code = new ArrayList<>(List.of(method));
        JavaClass made = Products.typeOf(method).raw();
        code.addAll(made.isInView() ? made.members().declared() : List.of());
        found.add(advisor(code, made.isInView() ? made : method, method.owner()));
      }
    }
    for (JavaClass type : classes) {
      if (spring.components.isComponent(type)) {
        found.add(advisor(type.members().declared(), type, type));
      }
    }
    return found;
  }

  List<Advisor> proxyFactories() {
    List<Advisor> found = new ArrayList<>();
    for (String name : List.of("ProxyFactory", "ProxyFactoryBean")) {
      for (Use use :
          program
              .uses()
              .creationsOf(program.library("org.springframework.aop.framework." + name))) {
        Body body = use.body();
        List<Code> targets = new ArrayList<>(use.invocation().arguments());
        body.calls("setTarget").forEach(call -> targets.addAll(call.arguments()));
        JavaClass target = targets.size() == 1 ? classOf(body, targets.get(0)) : null;
        if (target != null && target.isInView() && target.isConcrete()) {
          addProxy(body, target, found);
        }
      }
    }
    return found;
  }

  private void addProxy(Body body, JavaClass target, List<Advisor> found) {
    Pointcut exposed = Pointcut.exposedBy(target, !body.calls("setProxyTargetClass").isEmpty());
    Path module = target.source().file().module();
    // Even with no advice of its own, the proxy is what applies the annotations.
    found.add(new Advisor(module, Pointcut.ALL, any -> null, target));
    for (Code.Call call : body.calls("addAdvice")) {
      JavaClass interceptor =
          call.arguments().isEmpty()
              ? null
              : classOf(body, call.arguments().get(call.arguments().size() - 1));
      String name = interceptor == null ? "an interceptor" : interceptor.display();
      if (!Advisor.readsAnnotations(name)) {
        Advice advice = Advisor.custom(name, call.site(), interceptor);
        found.add(new Advisor(module, exposed, any -> advice, target));
      }
    }
    for (Code.Call call : body.calls("addAdvisor")) {
      Advice advice = Advisor.custom("an advisor", call.site(), null);
      found.add(
          new Advisor(
              module, exposed.and(pointcutIn(List.of(body.method()))), any -> advice, target));
    }
  }

  private Advisor advisor(List<JavaMethod> code, Element declaration, JavaClass home) {
    boolean transacts = home.source().has(Word.MENTIONED, "TransactionInterceptor");
    Advice custom = Advisor.custom(declaration.display(), declaration.site(), home);
    Advice advice =
        transacts ? custom.withTerms(Terms.Plain.MAY_TRANSACT).applied(true, "") : custom;
    return new Advisor(home.source().file().module(), pointcutIn(code), any -> advice, null);
  }

  /** The pointcuts that some methods build: all of them if they are intersected, else any. */
  private Pointcut pointcutIn(List<JavaMethod> code) {
    List<Pointcut> parts = new ArrayList<>();
    boolean intersected = false;
    for (JavaMethod method : code) {
      Body body = method.body();
      intersected |= !body.calls("intersection").isEmpty();
      for (Code.Invocation call : body.invocations()) {
        Pointcut part = pointcutOf(body, call);
        if (part != null) {
          parts.add(part);
        }
      }
    }
    return parts.stream()
        .reduce(intersected ? Pointcut::and : Pointcut::or)
        .orElse(Pointcut.UNKNOWN);
  }

  private @Nullable Pointcut pointcutOf(Body body, Code.Invocation call) {
    List<Value> arguments = call.arguments().stream().map(body::constant).toList();
    if (arguments.isEmpty()) {
      return null;
    }
    List<String> texts = arguments.stream().map(Value::symbol).toList();
    List<JavaClass> first = arguments.get(0).classes();
    List<JavaClass> second = arguments.size() > 1 ? arguments.get(1).classes() : List.of();
    boolean inherited = arguments.get(arguments.size() - 1).isTrue();
    return switch (Uses.nameOf(call)) {
      case "setExpression" -> PointcutExpressions.parse(spring, arguments.get(0).string(), null);
      case "setMappedName", "setMappedNames", "addMethodName" -> Pointcut.named(texts);
      case "RegexpMethodPointcutAdvisor" ->
          arguments.size() == 2 ? Pointcut.regex(arguments.get(0).symbols()) : null;
      case "setPattern", "setPatterns" -> Pointcut.regex(texts);
      case "forMethodAnnotation" -> annotated(List.of(), first, false);
      case "forClassAnnotation" -> annotated(first, List.of(), false);
      case "AnnotationMatchingPointcut" -> annotated(first, second, inherited);
      default -> null;
    };
  }

  private static Pointcut annotated(
      List<JavaClass> onClass, List<JavaClass> onMethod, boolean inherited) {
    if (onClass.isEmpty() && onMethod.isEmpty()) {
      return Pointcut.UNKNOWN;
    }
    return (type, method) ->
        Match.of(
            carries(inherited ? type.ancestors() : List.of(type), onClass)
                && carries(
                    inherited ? type.members().declarationsOf(method) : List.of(method), onMethod));
  }

  private static boolean carries(List<? extends Element> elements, List<JavaClass> annotations) {
    return annotations.stream()
        .allMatch(
            wanted ->
                elements.stream().anyMatch(each -> each.marks().find(wanted.keys()).isPresent()));
  }

  private static @Nullable JavaClass classOf(Body body, Code value) {
    List<Code> origins = body.origins(value);
    return origins.size() != 1
            || origins.get(0) instanceof Code.Lambda
            || body.typeOf(origins.get(0)).isUnknown()
        ? null
        : body.typeOf(origins.get(0)).raw();
  }
}
