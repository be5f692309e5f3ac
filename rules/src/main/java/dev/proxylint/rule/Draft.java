package dev.proxylint.rule;

import dev.proxylint.api.Related;
import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.flow.Hop;
import dev.proxylint.model.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding while a rule words it. */
public final class Draft {
  /** A longer path keeps its two ends. */
  private static final int MAX_HOPS = 14;

  private final RuleId rule;
  private final Site site;
  private final String message;
  private final List<Hop> related = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Severity severity;
  private String label = "";
  private String advice = "";
  private @Nullable Repair repair;

  Draft(RuleId rule, Site site, String message) {
    this.rule = rule;
    this.site = site;
    this.message = message;
    this.severity = rule.severity();
  }

  /** A few words for the marked code. */
  public Draft label(String text) {
    label = text;
    return this;
  }

  /** Names an annotation, aspect or declaration that is part of the cause. */
  public Draft because(Site cause, String text) {
    related.add(new Hop(cause, Related.Role.CAUSE, () -> text));
    return this;
  }

  /** Adds steps of the path, in the order of execution. */
  public Draft along(List<Hop> hops) {
    for (int i = 0; i < hops.size(); i++) {
      if (i < MAX_HOPS / 2 || i >= hops.size() - MAX_HOPS / 2) {
        related.add(hops.get(i));
      }
    }
    return this;
  }

  public Draft note(String text) {
    notes.add(text);
    return this;
  }

  public Draft advise(String text) {
    advice = text;
    return this;
  }

  /** Lowers the severity where the harm is doubtful. */
  public Draft lowerTo(Severity lower, boolean doubtful) {
    severity = doubtful && severity.atLeast(lower) ? lower : severity;
    return this;
  }

  public Draft repair(Repair how) {
    repair = how;
    return this;
  }

  public RuleId rule() {
    return rule;
  }

  public Site site() {
    return site;
  }

  public String message() {
    return message;
  }

  public Severity severity() {
    return severity;
  }

  public String label() {
    return label;
  }

  public List<Hop> related() {
    return related;
  }

  public List<String> notes() {
    return notes;
  }

  public String advice() {
    return advice;
  }

  public @Nullable Repair repair() {
    return repair;
  }
}
