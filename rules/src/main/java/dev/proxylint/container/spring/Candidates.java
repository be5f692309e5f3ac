package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Qualifiers;
import dev.proxylint.resolve.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which beans Spring picks for an injection point. */
final class Candidates {
  static final String RESOURCE = "jakarta.annotation.Resource";

  private static final String PROFILE = "org.springframework.context.annotation.Profile";

  private final Spring spring;
  private final Definitions definitions;

  Candidates(Spring spring) {
    this.spring = spring;
    this.definitions = spring.definitions;
  }

  /** None if that cannot be told. */
  List<Bean> resolve(Injection point) {
    Platform platform = spring.containers.platform(point.holder().home());
    if (!point.reference().isEmpty()) {
      return named(point.reference(), platform);
    }
    List<Bean> fitting = spring.containers.assignableTo(point.type(), platform);
    if (!point.type().raw().isInView() && !point.type().isUnknown()) {
      definitions.defined().stream()
          .filter(
              bean ->
                  !bean.type().raw().isInView()
                      && bean.type().fits(point.type())
                      && platform.includes(bean.home()))
          .forEach(fitting::add);
    }
    Optional<Mark> resource = point.marks().direct(RESOURCE);
    if (resource.isPresent()) {
      String given = resource.get().value("name").symbol();
      List<Bean> byName = withName(fitting, given.isEmpty() ? point.name() : given);
      if (!byName.isEmpty() || !given.isEmpty()) {
        return single(byName);
      }
    }
    fitting.removeIf(bean -> !isOffered(bean, point));
    List<Bean> qualified = Qualifiers.matching(fitting, point);
    // A bean gets itself only if there is no other, and never as one of many.
    List<Bean> others = qualified.stream().filter(bean -> bean != point.holder()).toList();
    if (point.form() == Injection.Form.COLLECTION) {
      return others;
    }
    List<Bean> candidates = others.isEmpty() ? qualified : others;
    List<Bean> primary = candidates.stream().filter(definitions::isPrimary).toList();
    return single(
        candidates.size() == 1
            ? candidates
            : !primary.isEmpty() ? primary : withName(candidates, point.name()));
  }

  /** The bean of a name; none if there are several. */
  List<Bean> named(String name, Platform platform) {
    return single(definitions.named(name, platform));
  }

  private boolean isOffered(Bean bean, Injection point) {
    XmlBean xml = definitions.xmlOf(bean);
    Optional<Mark> factory = bean.marks().find(Definitions.BEAN);
    boolean withheld =
        xml != null
            ? xml.attribute("autowire-candidate").equals("false")
            : factory.filter(mark -> mark.value("autowireCandidate").isFalse()).isPresent();
    boolean onlyQualified =
        factory.filter(mark -> mark.value("defaultCandidate").isFalse()).isPresent();
    boolean qualified =
        !Qualifiers.nameIn(point.marks()).isEmpty()
            || !Qualifiers.customIn(point.marks()).isEmpty();
    return !withheld && (qualified || !onlyQualified) && !neverMeet(bean, point.holder());
  }

  private static boolean neverMeet(Bean first, Bean second) {
    List<String> others = profilesOf(second);
    return profilesOf(first).stream()
        .anyMatch(name -> others.contains(name.startsWith("!") ? name.substring(1) : "!" + name));
  }

  /** The profiles, or their negations, that a bean cannot exist without. */
  private static List<String> profilesOf(Bean bean) {
    return Stream.of(bean.marks(), bean.home().marks())
        .flatMap(marks -> marks.find(PROFILE).stream())
        .map(mark -> mark.value("value").symbols())
        .filter(names -> names.size() == 1)
        .map(names -> names.get(0))
        .toList();
  }

  private static List<Bean> withName(List<Bean> beans, String name) {
    return beans.stream().filter(bean -> bean.names().contains(name)).toList();
  }

  private static List<Bean> single(List<Bean> beans) {
    return beans.size() == 1 ? beans : List.of();
  }
}
