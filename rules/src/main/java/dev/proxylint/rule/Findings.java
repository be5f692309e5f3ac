package dev.proxylint.rule;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Defect;
import dev.proxylint.model.Site;
import java.util.List;

/** Collects the findings of one rule. */
public final class Findings {
  private final RuleId rule;
  private final List<Draft> drafts;

  public Findings(RuleId rule, List<Draft> drafts) {
    this.rule = rule;
    this.drafts = drafts;
  }

  /** Starts a finding. The message says what will happen. */
  public Draft at(Site site, String message) {
    Draft draft = new Draft(rule, site, message);
    drafts.add(draft);
    return draft;
  }

  /** Reports an annotation that a container does not honour. */
  public void of(Defect defect) {
    Draft draft =
        at(defect.on().site(), defect.message())
            .because(defect.mark().site(), "written here")
            .note(defect.effect())
            .advise(defect.remedy());
    if (!defect.replacement().isEmpty()) {
      draft.repair(new Repair.ReplaceAnnotation(defect.mark(), defect.replacement()));
    }
  }
}
