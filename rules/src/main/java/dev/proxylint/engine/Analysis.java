package dev.proxylint.engine;

import dev.proxylint.api.Request;
import dev.proxylint.flow.Application;
import dev.proxylint.model.JavaSource;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Use;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import dev.proxylint.rule.proxy.ProxyRules;
import dev.proxylint.rule.scope.ScopeRules;
import dev.proxylint.rule.transaction.TransactionRules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Runs the rules. A rule that fails on one file loses nothing else. */
final class Analysis {
  private final Application app;
  private final Subjects subjects;
  private final Request request;
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<String> failures = new TreeSet<>();

  Analysis(Application app, Subjects subjects, Request request) {
    this.app = app;
    this.subjects = subjects;
    this.request = request;
  }

  static List<Rule> allRules() {
    return Stream.of(ProxyRules.all(), ScopeRules.all(), TransactionRules.all())
        .flatMap(List::stream)
        .toList();
  }

  List<Draft> drafts() {
    return drafts;
  }

  List<String> failures() {
    return List.copyOf(failures);
  }

  void run(List<Rule> rules) {
    List<JavaSource> extra = new ArrayList<>();
    Set<JavaClass> classes = new LinkedHashSet<>();
    guarded(
        "finding the beans",
        request.paths().get(0),
        () -> {
          for (Rule rule : subjects.isExhaustive() ? List.<Rule>of() : rules) {
            extra.addAll(
                rule instanceof Rule.OnClass onClass ? onClass.alsoIn(app.program()) : List.of());
          }
          classes.addAll(subjects.classes(extra));
        });
    int done = 0;
    for (JavaClass type : classes) {
      Workers.checkpoint(request);
      check(type, rules);
      request.progress().at("analysing", ++done, classes.size());
    }
    for (Rule rule : rules) {
      if (rule instanceof Rule.OnCall onCall) {
        guarded(
            rule.id().id(),
            request.paths().get(0),
            () -> subjects.uses(onCall).forEach((file, uses) -> check(onCall, file, uses)));
      }
    }
  }

  private void check(JavaClass type, List<Rule> rules) {

    for (Rule rule : rules) {
      Findings findings = new Findings(rule.id(), drafts);
      if (rule instanceof Rule.OnClass onClass) {
        guarded(rule.id().id(), type.source().path(), () -> onClass.check(app, type, findings));
      } else if (rule instanceof Rule.OnSelfCall onSelfCall) {
        guarded(
            rule.id().id(),
            type.source().path(),
            () ->
                app.selfCalls(type).stream()
                    .filter(call -> call.advice().kind() == onSelfCall.kind())
                    .forEach(call -> onSelfCall.check(app, call, findings)));
      }
    }
  }

  private void check(Rule.OnCall rule, JavaSource file, List<Use> uses) {
    Findings findings = new Findings(rule.id(), drafts);
    guarded(
        rule.id().id(),
        file.path(),
        () ->
            uses.forEach(
                use -> app.graph().sitesOf(use).forEach(call -> rule.check(app, call, findings))));
  }

  void guarded(String what, Path file, Runnable work) {
    try {
      work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      String where =
          Arrays.stream(e.getStackTrace())
              .filter(frame -> frame.getClassName().contains("proxylint"))
              .findFirst()
              .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
              .orElse("");
      failures.add(
          file + ": " + what + " failed (" + e + where + "); this is a fault in proxylint");
    }
  }
}
