package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Qualifiers;
import dev.proxylint.resolve.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of the beans that fit an injection point by type Spring would consider for it. */
final class Candidates {
  private static final String PROFILE = "org.springframework.context.annotation.Profile";

  private Candidates() {}

  static boolean isOffered(Bean bean, @Nullable XmlBean xml, Injection point) {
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
}
