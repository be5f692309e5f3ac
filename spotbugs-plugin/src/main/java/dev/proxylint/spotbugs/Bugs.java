package dev.proxylint.spotbugs;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Member;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.report.Wording;
import dev.proxylint.spotbugs.CompiledClass.Routine;
import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.Detector2;
import edu.umd.cs.findbugs.MethodAnnotation;
import edu.umd.cs.findbugs.Priorities;
import edu.umd.cs.findbugs.SourceLineAnnotation;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import java.util.Comparator;
import java.util.Optional;

/** Turns findings into bugs on which SpotBugs' filters, suppressions and baselines work. */
final class Bugs {
  private final Detector2 detector;
  private final VisitedClasses classes;

  Bugs(Detector2 detector, VisitedClasses classes) {
    this.detector = detector;
    this.classes = classes;
  }

  /** Empty if the finding is in a class that SpotBugs was not asked about. */
  Optional<BugInstance> of(Finding finding) {
    Place place = finding.place();
    if (!place.path().toString().endsWith(".java")) {
      return Optional.of(outsideJava(finding));
    }
    if (finding.members().isEmpty()) {
      return classes.from(place.path()).map(type -> onClass(finding, type, "", place.line()));
    }
    // SpotBugs looks for annotations on the bug's own member and classes only, while a reader
    // expects one on any declaration around the line to count.
    Optional<BugInstance> named = Optional.empty();
    for (Member member : finding.members()) {
      Optional<BugInstance> bug = on(member, finding);
      if (bug.filter(Bugs::isSuppressed).isPresent()) {
        return bug;
      }
      // The numbers of anonymous classes change with unrelated edits, and would spoil baselines.
      if (named.isEmpty() && !VisitedClasses.isUnnamed(member)) {
        if (bug.isEmpty()) {
          return bug;
        }
        named = bug;
      }
    }
    return named;
  }

  BugInstance aboutTheRun(String type, String text, CompiledClass carrier) {
    BugInstance bug = new BugInstance(detector, type, Priorities.HIGH_PRIORITY);
    bug.addClass(carrier.name()).addString(text).add(standIn(carrier));
    return bug.addSourceLine(line(carrier, 1));
  }

  /** A finding in XML or a build file goes to the Java code that it concerns, else to any class. */
  private BugInstance outsideJava(Finding finding) {
    String prefix = "In " + finding.place().path().getFileName() + ": ";
    for (Related related : finding.related()) {
      Optional<CompiledClass> type = classes.from(related.place().path());
      if (type.isPresent()) {
        return onClass(finding, type.get(), prefix, related.place().line());
      }
    }
    return onClass(finding, classes.all().iterator().next(), prefix, 1);
  }

  private BugInstance onClass(Finding finding, CompiledClass type, String prefix, int line) {
    return start(finding, type, prefix, line).add(standIn(type));
  }

  private Optional<BugInstance> on(Member member, Finding finding) {
    int line = finding.place().line();
    return classes.declaring(member).stream()
        .min(Comparator.comparingInt(type -> distance(type, member, line)))
        .map(type -> on(member, type, finding));
  }

  private BugInstance on(Member member, CompiledClass type, Finding finding) {
    int line = finding.place().line();
    BugInstance bug = start(finding, type, "", line);
    if (member.kind() == Member.Kind.FIELD) {
      type.field(member)
          .ifPresent(
              field ->
                  bug.addField(type.name(), field.name(), field.descriptor(), field.isStatic()));
    }
    Optional<Routine> routine =
        member.kind() == Member.Kind.METHOD ? type.routine(member, line) : Optional.empty();
    return bug.add(routine.map(found -> method(type, found)).orElseGet(() -> standIn(type)));
  }

  /**
   * Strings enter a bug's hash and lines do not. So the text holds no position, and the fingerprint
   * keeps a second, identical bug in a method from being merged or taken for an old one.
   */
  private BugInstance start(Finding finding, CompiledClass type, String prefix, int line) {
    return new BugInstance(detector, BugPatterns.of(finding.rule()), priority(finding))
        .addClass(type.name())
        .addString(prefix + Wording.brief(finding))
        .addString(finding.fingerprint())
        .addSourceLine(line(type, line));
  }

  /** SpotBugs' default threshold leaves out low priority, so advice fails no build. */
  private static int priority(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> Priorities.HIGH_PRIORITY;
      case WARNING -> Priorities.NORMAL_PRIORITY;
      case INFO -> Priorities.LOW_PRIORITY;
    };
  }

  private static int distance(CompiledClass type, Member member, int line) {
    return type.routines().stream()
        .filter(each -> member.kind() != Member.Kind.METHOD || each.name().equals(member.name()))
        .mapToInt(routine -> routine.distanceTo(line))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private static boolean isSuppressed(BugInstance bug) {
    return AnalysisContext.currentAnalysisContext().getSuppressionMatcher().match(bug);
  }

  private static MethodAnnotation method(CompiledClass type, Routine routine) {
    return new MethodAnnotation(
        type.name(), routine.name(), routine.descriptor(), routine.isStatic());
  }

  /** A bug with no method would be swallowed by an annotation on any method of its class. */
  private static MethodAnnotation standIn(CompiledClass type) {
    return new MethodAnnotation(type.name(), "<clinit>", "()V", true);
  }

  private static SourceLineAnnotation line(CompiledClass type, int line) {
    return new SourceLineAnnotation(type.name(), type.sourceFile(), line, line, -1, -1);
  }
}
