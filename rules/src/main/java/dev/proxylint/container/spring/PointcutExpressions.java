package dev.proxylint.container.spring;

import dev.proxylint.container.spring.Pointcut.Match;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aspectj.weaver.Shadow;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.AnnotationPointcut;
import org.aspectj.weaver.patterns.ArgsPointcut;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.NotPointcut;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.patterns.ReferencePointcut;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.ThisOrTargetAnnotationPointcut;
import org.aspectj.weaver.patterns.ThisOrTargetPointcut;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WithinAnnotationPointcut;
import org.aspectj.weaver.patterns.WithinPointcut;
import org.jspecify.annotations.Nullable;

/** Evaluates AspectJ pointcut expressions as Spring AOP does. */
final class PointcutExpressions {
  private static final int MAX_REFERENCES = 200;
  private static final Pattern AND = Pattern.compile("(?i)\\s+and\\s+");
  private static final Pattern OR = Pattern.compile("(?i)\\s+or\\s+");
  private static final Pattern NOT = Pattern.compile("(?i)(^|[\\s(])not\\s+");

  private final Spring spring;
  private final @Nullable JavaClass aspect;
  private int references;

  private PointcutExpressions(Spring spring, @Nullable JavaClass aspect) {
    this.aspect = aspect;
    this.spring = spring;
  }

  /**
   * Reads an expression; one that is not understood may match anything.
   *
   * @param declaration the method that carries it, whose parameters it can bind; null in XML
   */
  static Pointcut parse(Spring spring, @Nullable String text, @Nullable JavaMethod declaration) {
    return new PointcutExpressions(spring, null).parse(text, declaration);
  }

  /** Reads the expression of an advice method, whose named pointcuts an aspect may override. */
  static Pointcut parse(Spring spring, @Nullable String text, JavaMethod advice, JavaClass aspect) {
    return new PointcutExpressions(spring, aspect).parse(text, advice);
  }

  private Pointcut parse(@Nullable String text, @Nullable JavaMethod declaration) {
    if (text == null || ++references > MAX_REFERENCES) {
      return Pointcut.UNKNOWN;
    }
    String expression = AND.matcher(text).replaceAll(" && ");
    expression = OR.matcher(expression).replaceAll(" || ");
    expression = NOT.matcher(expression).replaceAll("$1! ");
    org.aspectj.weaver.patterns.Pointcut parsed;
    try {
      parsed = new PatternParser(expression).parsePointcut();
    } catch (RuntimeException e) {
      // The parser throws many things beside its own exception at text that is no pointcut.
      return Pointcut.UNKNOWN;
    }
    return translate(parsed, declaration);
  }

  private Pointcut translate(
      org.aspectj.weaver.patterns.Pointcut node, @Nullable JavaMethod declaration) {
    TypePatterns types = new TypePatterns(declaration);
    if (node instanceof AndPointcut both) {
      return translate(both.getLeft(), declaration).and(translate(both.getRight(), declaration));
    } else if (node instanceof OrPointcut either) {
      return translate(either.getLeft(), declaration).or(translate(either.getRight(), declaration));
    } else if (node instanceof NotPointcut not) {
      return translate(not.getNegatedPointcut(), declaration).not();
    } else if (node instanceof KindedPointcut kinded) {
      return kinded.getKind() == Shadow.MethodExecution
          ? (type, method) -> execution(kinded.getSignature(), types, type, method)
          : (type, method) -> Match.NO;
    } else if (node instanceof WithinPointcut within) {
      return (type, method) -> {
        Match match = Match.NO;
        for (JavaClass owner = method.owner(); owner != null; owner = owner.outer()) {
          match = match.or(types.matches(within.getTypePattern(), Type.of(owner)));
        }
        return match;
      };
    } else if (node instanceof AnnotationPointcut annotated) {
      return (type, method) -> types.matches(annotated.getAnnotationTypePattern(), method);
    } else if (node instanceof WithinAnnotationPointcut annotated) {
      return (type, method) -> types.matches(annotated.getAnnotationTypePattern(), method.owner());
    } else if (node instanceof ThisOrTargetAnnotationPointcut annotated) {
      return (type, method) -> types.matches(annotated.getAnnotationTypePattern(), type);
    } else if (node instanceof ThisOrTargetPointcut instance) {
      return (type, method) -> types.matchesSubtype(instance.getType(), Type.of(type));
    } else if (node instanceof ArgsPointcut args) {
      return (type, method) -> types.matches(args.getArguments(), method, true);
    }
    return node instanceof ReferencePointcut reference
        ? reference(reference, declaration)
        : Pointcut.UNKNOWN;
  }

  /** A method has a signature in each type that declares it; its annotations are its own. */
  private static Match execution(
      SignaturePattern pattern, TypePatterns types, JavaClass type, JavaMethod method) {
    if (!TypePatterns.matches(pattern.getName(), method.name())
        || !pattern.getModifiers().matches(method.modifiers())) {
      return Match.NO;
    }
    Match match = Match.NO;
    for (JavaMethod each : type.members().declarationsOf(method)) {
      Match here = types.matches(pattern.getDeclaringType(), Type.of(each.owner()));
      if (here != Match.NO) {
        match =
            match.or(
                here.and(types.matches(pattern.getReturnType(), each.returnType()))
                    .and(types.matches(pattern.getParameterTypes(), each, false)));
      }
    }
    for (TypePattern required : pattern.getThrowsPattern().getRequired().getTypePatterns()) {
      match = match.and(declares(method, required, types));
    }
    for (TypePattern forbidden : pattern.getThrowsPattern().getForbidden().getTypePatterns()) {
      match = match.and(declares(method, forbidden, types).not());
    }
    return match.and(types.matches(pattern.getAnnotationPattern(), method));
  }

  private static Match declares(JavaMethod method, TypePattern exception, TypePatterns types) {
    return method.thrown().stream()
        .map(type -> types.matches(exception, Type.of(type)))
        .reduce(Match.NO, Match::or);
  }

  private Pointcut reference(ReferencePointcut reference, @Nullable JavaMethod declaration) {
    if (reference.name.equals("bean")
        && reference.onTypeSymbolic == null
        && reference.arguments.size() == 1) {
      return Pointcut.ofBeans(spring.containers, List.of(reference.arguments.get(0).toString()));
    }
    JavaClass owner = declaration == null ? null : declaration.owner();
    if (reference.onTypeSymbolic != null) {
      String name = reference.onTypeSymbolic.toString();
      owner = owner != null ? owner.scope().classNamed(name) : spring.program().anyNamed(name);
    } else if (aspect != null
        && owner != null
        && aspect.isA(owner)
        && !aspect.members().named(reference.name).isEmpty()) {
      owner = aspect;
    }
    for (JavaMethod named :
        owner == null ? List.<JavaMethod>of() : owner.members().named(reference.name)) {
      Optional<Mark> mark = named.marks().direct("org.aspectj.lang.annotation.Pointcut");
      if (mark.isPresent()) {
        return parse(mark.get().value("value").string(), named);
      }
    }
    return Pointcut.UNKNOWN;
  }
}
