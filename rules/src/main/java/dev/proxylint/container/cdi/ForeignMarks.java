package dev.proxylint.container.cdi;

import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Transaction;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Transaction annotations of other containers on a CDI bean. */
public final class ForeignMarks {
  private ForeignMarks() {}

  public static List<Defect> onCdiBean(Container container, Containers containers, JavaClass type) {
    // An attribute on a plain superclass counts for the session beans that extend it.
    boolean isBase =
        containers.program().subtypes(type).stream()
            .anyMatch(heir -> containers.of(heir) != container);
    if (containers.of(type) != container || isBase || !type.isConcrete()) {
      return List.of();
    }
    List<Defect> defects = new ArrayList<>();
    String standard = Transaction.standardName(containers.platform(type));
    for (Element element : Defect.elementsOf(type)) {
      Optional<Mark> foreign =
          element
              .marks()
              .direct(Transaction.EJB)
              .or(() -> element.marks().direct(Transaction.SPRING));
      boolean covered = element.marks().has(Transaction.JTA) || type.marks().has(Transaction.JTA);
      if (foreign.isPresent()
          && !(covered && foreign.get().written().values().isEmpty())
          && !asksForNone(foreign.get(), covered)) {
        Mark mark = foreign.get();
        defects.add(
            new Defect(
                element,
                mark,
                container.wording().name()
                    + " ignores "
                    + mark.type().name()
                    + " on "
                    + element.display(),
                mark.is(Transaction.EJB)
                    ? "only session beans honour it, so the method runs in whatever transaction its caller has"
                    : "only Spring honours it, so no transaction is begun",
                "use " + standard,
                mark.written().values().isEmpty() ? standard : ""));
      }
    }
    return defects;
  }

  /** Taking whatever the caller has is what happens anyway. */
  private static boolean asksForNone(Mark mark, boolean covered) {
    return !covered && mark.value("value", "propagation").symbol().equals("SUPPORTS");
  }
}
