package dev.proxylint.config;

import dev.proxylint.api.LintException;
import dev.proxylint.api.RuleId;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Turns the rule names that a user wrote into rules. */
public final class RuleNames {
  private RuleNames() {}

  /**
   * The selected rules less the ignored ones. A build plugin cannot tell an empty parameter from an
   * absent one, so to select none is to select all.
   *
   * @throws LintException on an unknown name, naming the nearest rule
   */
  public static Set<RuleId> selection(Collection<String> select, Collection<String> ignore) {
    Set<RuleId> selected = parse(select);
    Set<RuleId> rules = selected.isEmpty() ? EnumSet.allOf(RuleId.class) : selected;
    rules.removeAll(parse(ignore));
    return rules;
  }

  /**
   * The rules of these names. Blank names are passed over.
   *
   * @throws LintException on an unknown name, naming the nearest rule
   */
  public static Set<RuleId> parse(Collection<String> names) {
    Set<RuleId> rules = EnumSet.noneOf(RuleId.class);
    for (String name : names) {
      if (!name.isBlank()) {
        rules.add(parse(name));
      }
    }
    return rules;
  }

  /**
   * The rule of this name.
   *
   * @throws LintException on an unknown name, naming the nearest rule
   */
  public static RuleId parse(String name) {
    return RuleId.named(name.strip())
        .orElseThrow(() -> new LintException(Spelling.unknown("rule", name.strip(), all())));
  }

  static List<String> all() {
    return Arrays.stream(RuleId.values()).map(RuleId::id).toList();
  }
}
