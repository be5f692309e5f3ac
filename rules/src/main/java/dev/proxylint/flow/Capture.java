package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.model.Site;
import dev.proxylint.resolve.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A longer-lived bean keeps a bean that is meant to live shorter.
 *
 * @param point null if code fetched the bean and stored it
 * @param through the injection points of the beans in between
 * @param copied whether only a value is kept that was read from the bean
 */
public record Capture(
    Bean holder,
    Site site,
    @Nullable Injection point,
    Bean captured,
    List<Injection> through,
    boolean copied) {
  /** All captures by the beans of a class, and by those that its methods make. */
  public static List<Capture> allIn(Application app, JavaClass type) {
    List<Bean> holders = new ArrayList<>(app.containers().beans(type));
    type.members().declared().stream()
        .map(app.containers()::productOf)
        .filter(Objects::nonNull)
        .forEach(holders::add);
    List<Capture> found = new ArrayList<>();
    for (Bean holder : holders) {
      if (!holder.lifetime().isPerHolder() && holder.origin() != Bean.Origin.PRESUMED) {
        new Captures(app, holder, found).find();
      }
    }
    return found;
  }
}
