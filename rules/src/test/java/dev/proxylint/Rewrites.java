package dev.proxylint;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes to a program that leave its behaviour as it is. */
final class Rewrites {
  private static final List<String> GAPS =
      List.of(" ", " ", "\n", "\r\n\t", " /* { */ ", " // \"\n");

  private Rewrites() {}

  /** Null if JavaParser refuses the text. */
  static CompilationUnit parse(String text) {
    var result =
        new JavaParser(
                new ParserConfiguration()
                    .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25))
            .parse(text);
    return result.isSuccessful() ? result.getResult().orElseThrow() : null;
  }

  /** Other blanks, line ends and comments between all tokens. */
  static String reformatted(CompilationUnit unit, Random random) {
    StringBuilder text = new StringBuilder();
    for (JavaToken token : unit.getTokenRange().orElseThrow()) {
      if (!token.getCategory().isWhitespaceOrComment()) {
        // JavaParser gives >> as two tokens.
        boolean joined = token.getText().equals(">") && text.toString().endsWith(">");
        text.append(joined ? "" : JavaMutations.pick(GAPS, random)).append(token.getText());
      }
    }
    return text.toString();
  }

  /**
   * Methods, constructors and nested classes in another order. Fields are set in order, so they
   * stay.
   */
  static String reordered(CompilationUnit unit, Random random) {
    for (TypeDeclaration<?> type : unit.findAll(TypeDeclaration.class)) {
      List<BodyDeclaration<?>> movable = new ArrayList<>(type.getMembers());
      movable.removeIf(member -> member.isFieldDeclaration() || member.isInitializerDeclaration());
      for (BodyDeclaration<?> member : movable) {
        member.remove();
        type.getMembers().add(random.nextInt(type.getMembers().size() + 1), member);
      }
    }
    return unit.toString();
  }

  /**
   * The declared names that mean nothing to a container or library: those that no string or other
   * file speaks of, and of methods those that override nothing and are only called on {@code this}.
   */
  static Set<String> freeNames(Collection<CompilationUnit> units, String otherFiles) {
    Set<String> names = new TreeSet<>();
    Set<String> bound = new HashSet<>();
    StringBuilder strings = new StringBuilder(otherFiles);
    for (Node node : units.stream().flatMap(Node::stream).toList()) {
      if (node instanceof TypeDeclaration<?> type) {
        names.add(type.getNameAsString());
      } else if (node instanceof VariableDeclarator variable) {
        names.add(variable.getNameAsString());
      } else if (node instanceof Parameter parameter) {
        names.add(parameter.getNameAsString());
      } else if (node instanceof MethodDeclaration method) {
        boolean free =
            method.getBody().isPresent()
                && !method.isAnnotationPresent("Override")
                && !hasSupertypes(method);
        (free ? names : bound).add(method.getNameAsString());
      } else if (node instanceof MethodCallExpr call
          && call.getScope().filter(s -> !s.isThisExpr()).isPresent()) {
        bound.add(call.getNameAsString());
      } else if (node instanceof MethodReferenceExpr reference
          && !reference.getScope().isThisExpr()) {
        bound.add(reference.getIdentifier());
      } else if (node instanceof MemberValuePair pair) {
        bound.add(pair.getNameAsString());
      } else if (node instanceof LiteralStringValueExpr literal) {
        strings.append(' ').append(literal.getValue());
      }
      if (node instanceof Name name
          && (name.getParentNode().orElseThrow() instanceof Name
              || name.asString().matches("(java|javax|jakarta|org|com|io|lombok)\\..*"))) {
        bound.add(name.getIdentifier());
      }
    }
    String spoken = strings.toString().toLowerCase(Locale.ROOT);
    // A pattern may match any name.
    if (spoken.matches("(?s).*(\\w\\*|\\*\\w).*")) {
      return Set.of();
    }
    // rollbackForClassName matches a part of a name.
    List<String> spokenWords =
        Arrays.stream(strings.toString().split("\\W+"))
            .filter(word -> word.matches("[A-Z]\\w{3,}"))
            .toList();
    // A bean is named after its class or method, so Orders and orders are renamed together or not
    // at all.
    Set<String> taken =
        bound.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    names.removeIf(
        name -> {
          String lower = name.toLowerCase(Locale.ROOT);
          return spoken.contains(lower)
              || spokenWords.stream().anyMatch(name::contains)
              || taken.contains(lower)
              || Stream.of("get", "set", "is")
                  .anyMatch(verb -> lower.startsWith(verb) || taken.contains(verb + lower))
              || Set.of("main", "_", "serialVersionUID", "writeReplace", "writeObject")
                  .contains(name);
        });
    return names;
  }

  static String renamed(CompilationUnit unit, Set<String> names) {
    StringBuilder text = new StringBuilder();
    for (JavaToken token : unit.getTokenRange().orElseThrow()) {
      text.append(names.contains(token.getText()) ? newName(token.getText()) : token.getText());
    }
    return text.toString();
  }

  /** Keeps the first letter, and nothing else that a heuristic could go by. */
  static String newName(String name) {
    return name.charAt(0) + "q" + Integer.toHexString(name.substring(1).hashCode());
  }

  private static boolean hasSupertypes(MethodDeclaration method) {
    return !(method.getParentNode().orElseThrow() instanceof ClassOrInterfaceDeclaration type)
        || type.getExtendedTypes().isNonEmpty()
        || type.getImplementedTypes().isNonEmpty();
  }
}
