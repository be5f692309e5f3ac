package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.AdviceAnnotations;
import dev.proxylint.container.Terms;
import dev.proxylint.container.spring.Pointcut.Match;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The aspects and advisors of a project, and the advice that they give each method. */
final class Advisors {
  private static final String ASPECTJ = "org.aspectj.lang.annotation.";
  private static final List<String> ADVICE =
      Stream.of("Around", "Before", "After", "AfterReturning", "AfterThrowing")
          .map(name -> ASPECTJ + name)
          .toList();

  private final Spring spring;
  private final Lazy<List<Advisor>> byHand;
  private final Lazy<List<Advisor>> all = new Lazy<>(this::findAll);
  private final Map<JavaClass, List<Advisor>> offered = new HashMap<>();

  Advisors(Spring spring) {
    this.spring = spring;
    this.byHand = new Lazy<>(() -> new CodeAdvisors(spring).proxyFactories());
  }

  List<Advice> adviceOf(JavaClass type, JavaMethod method) {
    List<Advice> found = new ArrayList<>(0);
    for (Advisor advisor : offeredTo(type)) {
      Advice advice = advisor.advice().apply(method);
      Match match = advice == null ? Match.NO : advisor.pointcut().matches(type, method);
      if (advice == null
          || match == Match.NO
          || found.stream().anyMatch(known -> known.identity().equals(advice.identity()))) {
        continue;
      }
      Mark trigger = match == Match.YES ? triggerOf(advisor, advice, type, method) : null;
      if (trigger != null) {
        String identity = advice.identity() + trigger.text();
        found.add(
            new Advice(
                advice.kind(),
                trigger.display() + " (" + advice.name() + ")",
                advice.site(),
                Advice.Basis.METHOD,
                identity,
                advice.terms(),
                advice.woven(),
                advice.missing()));
      } else if (match == Match.YES
          && AdviceAnnotations.takesClassAdvice(method)
          && advice.isOn()) {
        found.add(advice);
      } else if (method.isVirtual()
          && (advice.kind() == Advice.Kind.TRANSACTION
              || advice.terms() == Terms.Plain.MAY_TRANSACT)) {
        // It may apply: nothing is reported for it, and nothing that it could make untrue.
        found.add(
            new Advice(
                Advice.Kind.CUSTOM,
                advice.name(),
                advice.site(),
                Advice.Basis.POINTCUT,
                advice.identity(),
                Terms.Plain.MAY_TRANSACT,
                true,
                ""));
      }
    }
    return found;
  }

  /** Whether some pointcut that could not be evaluated may match a method of a class. */
  boolean mayAdvise(JavaClass type) {
    return offeredTo(type).stream()
        .anyMatch(
            advisor ->
                type.members().effective().stream()
                    .anyMatch(method -> advisor.pointcut().matches(type, method) != Match.NO));
  }

  List<JavaClass> proxiedInCode() {
    return byHand.get().stream().map(Advisor::target).filter(Objects::nonNull).toList();
  }

  boolean isProxiedInCode(JavaClass type) {
    return proxiedInCode().contains(type);
  }

  /** Whether code or XML builds a proxy for this very class, with settings of its own. */
  boolean isProxiedByHand(JavaClass type) {
    return offeredTo(type).stream().anyMatch(advisor -> advisor.target() == type);
  }

  /** The annotation on a method without which the pointcut would not match it. */
  private static @Nullable Mark triggerOf(
      Advisor advisor, Advice advice, JavaClass type, JavaMethod method) {
    if (advice.kind() != Advice.Kind.CUSTOM) {
      return null;
    }
    for (Mark mark : method.marks().direct()) {
      // A pointcut on a library's annotation, such as a request mapping, is not what it was put
      // for.
      if (mark.type().isInView()
          && advisor.pointcut().matches(type, method.without(mark)) != Match.YES) {
        return mark;
      }
    }
    return null;
  }

  private List<Advisor> offeredTo(JavaClass type) {
    List<Advisor> known = offered.get(type);
    if (known == null) {
      Set<Path> deployment = spring.containers.platform(type).deployment();
      // Aspects and other parts of the proxying machinery are never proxied themselves.
      boolean exempt =
          type.marks().has(ASPECTJ + "Aspect")
              || type.isA("org.springframework.aop.Advisor")
              || type.isA("org.aopalliance.intercept.MethodInterceptor");
      known =
          all.get().stream()
              .filter(
                  advisor ->
                      advisor.target() == type
                          || (advisor.target() == null
                              && !exempt
                              && deployment.contains(advisor.module())))
              .toList();
      offered.put(type, known);
    }
    return known;
  }

  private List<Advisor> findAll() {
    List<Advisor> found = new ArrayList<>(byHand.get());
    Program program = spring.program();
    for (JavaClass type : program.classesIn(program.filesWith(Word.ANNOTATION, "Aspect"))) {
      if (type.marks().has(ASPECTJ + "Aspect") && !spring.definitions.of(type).isEmpty()) {
        type.members()
            .effective()
            .forEach(
                method ->
                    method
                        .marks()
                        .find(ADVICE)
                        .ifPresent(mark -> found.add(aspect(type, method, mark))));
      }
    }
    found.addAll(new CodeAdvisors(spring).advisorBeans());
    found.addAll(new XmlAdvisors(spring).find());
    return found;
  }

  private Advisor aspect(JavaClass type, JavaMethod method, Mark mark) {
    Setup setup = spring.setup(type);
    Advice advice =
        Advisor.custom(type.display(), mark.site(), type)
            .applied(setup.isWoven(Feature.ASPECTS), setup.missing(Feature.ASPECTS));
    Pointcut pointcut =
        PointcutExpressions.parse(spring, mark.value("pointcut", "value").string(), method, type);
    return new Advisor(type.source().file().module(), pointcut, any -> advice, null);
  }
}
