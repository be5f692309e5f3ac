package dev.proxylint.container.spring;

import dev.proxylint.container.spring.Pointcut.Match;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Table;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aspectj.weaver.patterns.AndAnnotationTypePattern;
import org.aspectj.weaver.patterns.AndTypePattern;
import org.aspectj.weaver.patterns.AnnotationTypePattern;
import org.aspectj.weaver.patterns.AnyAnnotationTypePattern;
import org.aspectj.weaver.patterns.AnyTypePattern;
import org.aspectj.weaver.patterns.AnyWithAnnotationTypePattern;
import org.aspectj.weaver.patterns.ExactAnnotationTypePattern;
import org.aspectj.weaver.patterns.NamePattern;
import org.aspectj.weaver.patterns.NotAnnotationTypePattern;
import org.aspectj.weaver.patterns.NotTypePattern;
import org.aspectj.weaver.patterns.OrTypePattern;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.TypePatternList;
import org.aspectj.weaver.patterns.WildAnnotationTypePattern;
import org.aspectj.weaver.patterns.WildTypePattern;
import org.jspecify.annotations.Nullable;

/** Matches AspectJ's type and annotation patterns against the classes in view. */
final class TypePatterns {
  private final @Nullable JavaMethod declaration;

  /** The declaration's parameters give the types of the names that a pointcut binds. */
  TypePatterns(@Nullable JavaMethod declaration) {
    this.declaration = declaration;
  }

  Match matches(TypePattern pattern, Type type) {
    return matches(pattern, type, Marks.NONE);
  }

  /** In {@code @A (T)} the annotation is the parameter's, and in {@code @A T} the type's. */
  private Match matches(TypePattern pattern, Type type, Marks ofParameter) {
    Match match = Match.MAYBE;
    if (pattern instanceof AnyTypePattern || pattern instanceof AnyWithAnnotationTypePattern) {
      match = Match.YES;
    } else if (pattern instanceof AndTypePattern both) {
      match = matches(both.getLeft(), type).and(matches(both.getRight(), type));
    } else if (pattern instanceof OrTypePattern either) {
      match = matches(either.getLeft(), type).or(matches(either.getRight(), type));
    } else if (pattern instanceof NotTypePattern not) {
      match = matches(not.getNegatedPattern(), type).not();
    } else if (pattern instanceof WildTypePattern wild) {
      boolean anything = wild.getNamePatterns().length == 1 && wild.getNamePatterns()[0].isAny();
      boolean shaped =
          anything || Math.max(wild.getDimensions(), wild.isVarArgs() ? 1 : 0) == type.dimensions();
      match =
          !shaped
              ? Match.NO
              : wild.isIncludeSubtypes()
                  ? someAncestor(wild, type.raw())
                  : Match.of(names(wild, type.raw()));
    }
    AnnotationTypePattern annotation = pattern.getAnnotationPattern();
    return match == Match.NO
        ? match
        : match.and(
            annotation.isForParameterAnnotationMatch()
                ? matches(annotation, ofParameter.direct())
                : matches(annotation, type.raw()));
  }

  /**
   * As {@code this}, {@code target} and {@code args} match: by what the value is an instance of.
   */
  Match matchesSubtype(TypePattern pattern, Type type) {
    if (!(pattern instanceof WildTypePattern wild)) {
      return matches(pattern, type);
    }
    JavaClass bound = boundTo(wild.toString());
    return bound != null
        ? Match.of(type.raw().isA(bound) || bound.is("java.lang.Object"))
        : someAncestor(wild, type.raw());
  }

  Match matches(TypePatternList patterns, JavaMethod method, boolean byInstance) {
    List<Type> types = method.parameterTypes();
    // matched[n] says whether the patterns so far can cover the first n types.
    Match[] matched = new Match[types.size() + 1];
    Arrays.fill(matched, Match.NO);
    matched[0] = Match.YES;
    for (TypePattern pattern : patterns.getTypePatterns()) {
      if (pattern.isEllipsis()) {
        for (int n = 1; n < matched.length; n++) {
          matched[n] = matched[n].or(matched[n - 1]);
        }
        continue;
      }
      for (int n = types.size(); n > 0; n--) {
        Type type = types.get(n - 1);
        matched[n] =
            matched[n - 1].and(
                byInstance
                    ? matchesSubtype(pattern, type)
                    : matches(pattern, type, method.marks(method.parameters().get(n - 1))));
      }
      matched[0] = Match.NO;
    }
    return matched[types.size()];
  }

  /** AspectJ sees neither meta-annotations nor those of overridden methods. */
  Match matches(AnnotationTypePattern pattern, Element element) {
    return pattern instanceof AnyAnnotationTypePattern
        ? Match.YES
        : matches(pattern, marksOf(element));
  }

  private Match matches(AnnotationTypePattern pattern, List<Mark> marks) {
    if (pattern instanceof AnyAnnotationTypePattern) {
      return Match.YES;
    } else if (pattern instanceof AndAnnotationTypePattern both) {
      return matches(both.getLeft(), marks).and(matches(both.getRight(), marks));
    } else if (pattern instanceof NotAnnotationTypePattern not) {
      return matches(not.getNegatedPattern(), marks).not();
    }
    Match match = Match.NO;
    for (Mark mark : marks) {
      if (pattern instanceof WildAnnotationTypePattern wild) {
        match = match.or(matches(wild.getTypePattern(), Type.of(mark.type())));
      } else if (pattern instanceof ExactAnnotationTypePattern exact) {
        String name = exact.toString().replace("@", "").replace('$', '.');
        JavaClass bound = boundTo(name);
        match =
            match.or(
                Match.of(bound != null ? bound.isSame(mark.type()) : isNamed(name, mark.type())));
      }
    }
    return match;
  }

  /** AspectJ's own match takes exponential time in the number of stars. */
  static boolean matches(NamePattern pattern, String name) {
    return Table.matches(pattern.toString(), name);
  }

  private static List<Mark> marksOf(Element element) {
    List<Mark> marks = new ArrayList<>(element.marks().direct());
    if (element instanceof JavaClass type) {
      type.lineage().stream()
          .skip(1)
          .flatMap(parent -> parent.marks().direct().stream())
          .filter(mark -> mark.type().marks().has("java.lang.annotation.Inherited"))
          .forEach(marks::add);
    }
    marks.removeIf(mark -> !mark.isVisibleAtRunTime());
    return marks;
  }

  private Match someAncestor(WildTypePattern pattern, JavaClass type) {
    if (type.ancestors().stream().anyMatch(each -> names(pattern, each))) {
      return Match.YES;
    }
    return type.hasKnownHierarchy() ? Match.NO : Match.MAYBE;
  }

  private boolean names(WildTypePattern pattern, JavaClass type) {
    NamePattern[] parts = pattern.getNamePatterns();
    if (parts.length == 1) {
      return parts[0].isAny() || (isInScope(type) && matches(parts[0], type.simpleName()));
    }
    String[] segments = type.name().split("\\.", -1);
    boolean[] matched = new boolean[segments.length + 1];
    matched[0] = true;
    for (NamePattern part : parts) {
      if (part == NamePattern.ELLIPSIS) {
        for (int n = 1; n < matched.length; n++) {
          matched[n] |= matched[n - 1];
        }
        continue;
      }
      for (int n = segments.length; n > 0; n--) {
        matched[n] = matched[n - 1] && matches(part, segments[n - 1]);
      }
      matched[0] = false;
    }
    return matched[segments.length];
  }

  private boolean isNamed(String name, JavaClass type) {
    return type.name().equals(name)
        || type.is(name)
        || (type.simpleName().equals(name) && isInScope(type));
  }

  /** A simple name means a primitive, or a class of {@code java.lang} or the aspect's package. */
  private boolean isInScope(JavaClass type) {
    return type.packageName().isEmpty()
        || type.packageName().equals("java.lang")
        || (declaration != null && declaration.owner().packageName().equals(type.packageName()));
  }

  private @Nullable JavaClass boundTo(String name) {
    for (int i = 0; declaration != null && i < declaration.parameters().size(); i++) {
      if (declaration.parameters().get(i).name().equals(name)) {
        return declaration.parameterTypes().get(i).raw();
      }
    }
    return null;
  }
}
