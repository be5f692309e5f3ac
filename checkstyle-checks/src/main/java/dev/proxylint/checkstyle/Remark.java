package dev.proxylint.checkstyle;

import com.puppycrawl.tools.checkstyle.api.AbstractViolationReporter;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import com.puppycrawl.tools.checkstyle.api.FileText;
import com.puppycrawl.tools.checkstyle.api.SeverityLevel;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Place;
import dev.proxylint.report.Wording;
import java.util.List;
import java.util.function.Consumer;

/**
 * A violation that is yet to be logged.
 *
 * @param id the rule's name
 * @param line from 1
 * @param column from 0, in UTF-16 units
 */
record Remark(String id, SeverityLevel severity, int line, int column, String text) {
  /** The message key. Its pattern is the bare text, so quotes and braces pass unchanged. */
  static final String KEY = "proxylint.finding";

  private static final String FAILED = "ProxyLintFailed";

  static Remark of(Finding finding, Place at) {
    Place place = finding.place();
    String prefix = at.equals(place) ? "" : place.path() + ":" + place.line() + ": ";
    SeverityLevel severity =
        switch (finding.severity()) {
          case ERROR -> SeverityLevel.ERROR;
          case WARNING -> SeverityLevel.WARNING;
          case INFO -> SeverityLevel.INFO;
        };
    return new Remark(
        finding.rule().id(), severity, at.line(), at.column() - 1, prefix + Wording.brief(finding));
  }

  static Remark ofFailure(String cause) {
    return new Remark(FAILED, SeverityLevel.ERROR, 1, 0, "proxylint could not finish: " + cause);
  }

  /** Checkstyle may have read the file in another character set, and throws outside its text. */
  Remark within(FileText file) {
    int knownLine = Math.min(line, Math.max(1, file.size()));
    int width = file.size() == 0 ? 0 : file.get(knownLine - 1).length();
    return new Remark(id, severity, knownLine, Math.min(column, width), text);
  }

  /**
   * Has the text logged while the module bears the rule's name and severity. Checkstyle's filters
   * know only a module's class and id, so this lets them pick single rules.
   */
  void logAs(AbstractViolationReporter module, Configuration properties, Consumer<String> log) {
    String moduleId = module.getId();
    SeverityLevel moduleSeverity = module.getSeverityLevel();
    boolean ownSeverity = List.of(properties.getPropertyNames()).contains("severity");
    // A severity that the module only inherits is a ceiling.
    boolean capped = ownSeverity || moduleSeverity.compareTo(severity) < 0;
    module.setSeverity((capped && !id.equals(FAILED) ? moduleSeverity : severity).getName());
    module.setId(moduleId == null ? id : moduleId);
    try {
      log.accept(id.equals(module.getId()) ? text : id + ": " + text);
    } finally {
      module.setId(moduleId);
      module.setSeverity(moduleSeverity.getName());
    }
  }
}
