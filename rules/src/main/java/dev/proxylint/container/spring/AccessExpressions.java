package dev.proxylint.container.spring;

import dev.proxylint.container.Terms;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads Spring Security's checks as the alternatives that satisfy them. */
final class AccessExpressions {
  private static final Pattern ROLES =
      Pattern.compile("has(?:Any)?(Role|Authority)\\(([^()#]*)\\)");
  private static final Pattern OR = Pattern.compile("(?i)\\bor\\b|\\|\\|");
  private static final Pattern AND = Pattern.compile("(?i)\\band\\b|&&");
  private static final Pattern NOT = Pattern.compile("(?i)^not\\b");
  private static final Pattern BLANK = Pattern.compile("\\s");
  private static final int MAX_ALTERNATIVES = 64;

  private final boolean prefixed;
  private final boolean ranked;

  AccessExpressions(Setup setup) {
    this.prefixed = !setup.setsUp("GrantedAuthorityDefaults");
    this.ranked = setup.setsUp("RoleHierarchy") || setup.setsUp("RoleHierarchyImpl");
  }

  /** Null if the annotation lets everyone in. */
  @Nullable Terms expression(Mark mark) {
    String written = mark.value("value").string();
    String text = written == null ? mark.text() : written.strip();
    if (text.equals("permitAll") || text.equals("permitAll()") || text.equals("true")) {
      return null;
    }
    String name = mark.written().simpleName();
    boolean before = name.equals("PreAuthorize");
    // A composed annotation may fill a template with its own values.
    Set<String> anyOf =
        text.contains("{")
            ? Set.of(text + mark.root().text())
            : before ? alternatives(text) : Set.of(name + withoutBlanks(text));
    return new Terms.Access(anyOf, text.contains("#") || !before);
  }

  /** The values of {@code @Secured} are authorities. */
  Terms authorities(Mark mark) {
    return new Terms.Access(
        mark.value("value").symbols().stream().map(this::authority).collect(Collectors.toSet()),
        false);
  }

  private Set<String> alternatives(String expression) {
    String text = expression.strip();
    Set<String> found = new TreeSet<>();
    List<String> either = split(text, OR);
    List<String> all = split(text, AND);
    if (either.size() > 1) {
      either.forEach(part -> found.addAll(alternatives(part)));
    } else if (all.size() > 1) {
      found.addAll(alternatives(all.get(0)));
      for (String part : all.subList(1, all.size())) {
        Set<String> more = alternatives(part);
        List<String> both =
            found.stream()
                .flatMap(first -> more.stream().map(second -> first + Terms.Access.AND + second))
                .toList();
        if (both.size() > MAX_ALTERNATIVES) {
          return Set.of(withoutBlanks(text));
        }
        found.clear();
        found.addAll(both);
      }
    } else if (text.startsWith("(") && outsideBrackets(text).isBlank() && text.endsWith(")")) {
      return alternatives(text.substring(1, text.length() - 1));
    } else {
      String bare = withoutBlanks(NOT.matcher(text).replaceFirst("!")).replace('"', '\'');
      Matcher roles = ROLES.matcher(bare);
      if (!roles.matches()) {
        return Set.of(bare);
      }
      for (String each : roles.group(2).replace("'", "").split(",", -1)) {
        found.add(roles.group(1).equals("Role") ? role(each) : authority(each));
      }
    }
    return found;
  }

  /** A role goes by its bare name, and is an authority only with its prefix. */
  private String authority(String name) {
    return prefixed && !name.startsWith("ROLE_") ? "authority " + name : role(name);
  }

  /** Under a role hierarchy, any role may stand above any other. */
  private String role(String name) {
    return ranked ? "some role" : Terms.Access.bareRole(name);
  }

  private static String withoutBlanks(String text) {
    return BLANK.matcher(text).replaceAll("");
  }

  private static List<String> split(String text, Pattern operator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (Matcher found = operator.matcher(outsideBrackets(text));
        found.find();
        start = found.end()) {
      parts.add(text.substring(start, found.start()));
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** The text with blanks in place of all that stands in brackets or quotes. */
  private static String outsideBrackets(String text) {
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      quoted ^= next == '\'';
      depth += !quoted && next == '(' ? 1 : 0;
      outside.append(quoted || depth > 0 ? ' ' : next);
      depth -= !quoted && next == ')' ? 1 : 0;
    }
    return outside.toString();
  }
}
