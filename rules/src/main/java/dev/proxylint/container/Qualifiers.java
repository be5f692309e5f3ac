package dev.proxylint.container;

import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Narrows beans by the qualifiers of an injection point. */
public final class Qualifiers {
  private static final List<String> NAMED =
      List.of(
          "org.springframework.beans.factory.annotation.Qualifier",
          "jakarta.inject.Named",
          "com.google.inject.name.Named");
  private static final List<String> DECLARING =
      List.of(NAMED.get(0), "jakarta.inject.Qualifier", "com.google.inject.BindingAnnotation");

  private Qualifiers() {}

  /** The name that a qualifier gives, or empty. */
  public static String nameIn(Marks marks) {
    return marks.find(NAMED).map(mark -> mark.value("value").symbol()).orElse("");
  }

  /** The project's own qualifiers among some annotations, with their values. */
  public static Set<String> customIn(Marks marks) {
    return marks.direct().stream()
        .filter(
            mark -> mark.type().isInView() && DECLARING.stream().anyMatch(mark.type().marks()::has))
        .map(Mark::text)
        .collect(Collectors.toSet());
  }

  /** The beans that have all qualifiers of a point. */
  public static List<Bean> matching(List<Bean> beans, Injection point) {
    Set<String> custom = customIn(point.marks());
    String name = custom.isEmpty() ? nameIn(point.marks()) : "";
    return beans.stream()
        .filter(
            bean ->
                name.isEmpty() || bean.names().contains(name) || nameIn(bean.marks()).equals(name))
        .filter(bean -> custom.isEmpty() || customIn(bean.marks()).containsAll(custom))
        .toList();
  }

  /** As {@link #matching}, where a point with no qualifier wants a bean with none. */
  public static List<Bean> exactly(List<Bean> beans, Injection point) {
    List<Bean> found =
        matching(beans, point).stream()
            .filter(bean -> !customIn(point.marks()).isEmpty() || customIn(bean.marks()).isEmpty())
            .toList();
    return found.size() == 1 ? found : List.of();
  }
}
