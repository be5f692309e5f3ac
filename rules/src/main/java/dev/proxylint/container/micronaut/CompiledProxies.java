package dev.proxylint.container.micronaut;

import dev.proxylint.container.Advice;
import dev.proxylint.container.AdviceAnnotations;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Terms;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Micronaut's compiled subclasses intercept. */
final class CompiledProxies implements Interception {
  private static final String AROUND = "io.micronaut.aop.Around";
  private static final String FAILURE = "the class does not compile";

  private final Containers containers;

  CompiledProxies(Containers containers) {
    this.containers = containers;
  }

  @Override
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    List<Element> places = new ArrayList<>(type.members().declarationsOf(method));
    if (AdviceAnnotations.takesClassAdvice(method) && !Entry.of(type, method).isCallback()) {
      places.addAll(type.lineage());
    }
    // Unlike JTA's own interceptor, Micronaut's rolls back on every exception.
    List<Advice> advice =
        AdviceAnnotations.standardAdvice(containers.adviceTable(), Micronaut.SECTION, places, true);
    for (Element place : places) {
      place.marks().direct().stream()
          .filter(mark -> mark.type().isInView() && mark.type().marks().has(AROUND))
          .forEach(
              mark ->
                  advice.add(
                      Advice.of(
                          Advice.Kind.CUSTOM, mark, Advice.Basis.of(place), Terms.Plain.NONE)));
    }
    boolean subclassed = !advice.isEmpty() && !delegates(type);
    advice.replaceAll(each -> each.applied(subclassed, ""));
    return advice;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method, Advice advice) {
    if (advice.basis() == Advice.Basis.CLASS && !method.isPublic()) {
      return null;
    }
    return method.isPrivate() || method.isFinal()
        ? Obstacle.refused(
            "it is " + (method.isPrivate() ? "private" : "final"), FAILURE, "remove the modifier")
        : null;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type) {
    return type.isFinal() && containers.hasAdvice(type, Advice::isOn)
        ? Obstacle.refused("it is final", FAILURE, "remove `final`")
        : null;
  }

  /** With {@code proxyTarget}, the proxy calls a second instance, whose own calls it never sees. */
  private static boolean delegates(JavaClass type) {
    return Defect.elementsOf(type).stream()
        .flatMap(element -> element.marks().find(AROUND).stream())
        .anyMatch(around -> around.value("proxyTarget").isTrue());
  }

  @Override
  public Doom doom(JavaClass type) {
    return Doom.LOUD;
  }
}
