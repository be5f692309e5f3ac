package dev.proxylint.rule;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import java.util.List;

/** What would mend a finding. Whether it can be done, and the edits, are worked out on request. */
public sealed interface Repair {
  /** Makes a call on {@code this} go through the proxy. */
  record RouteThroughProxy(SelfCall call) implements Repair {}

  /** Injects the bean in place of calling the method that makes it. */
  record InjectBean(CallSite call, Bean product) implements Repair {}

  /** Fetches a captured bean from a provider on each use. */
  record UseProvider(Injection point, Bean captured) implements Repair {}

  /** Makes exceptions roll back the transaction of a routine. */
  record RollBackOn(Routine routine, List<JavaClass> exceptions) implements Repair {}

  /** Lets a class implement {@code Serializable}. */
  record MakeSerializable(JavaClass type) implements Repair {}

  /** Puts an annotation from the right package in place of one from the wrong one. */
  record ReplaceAnnotation(Mark mark, String qualifiedName) implements Repair {}
}
