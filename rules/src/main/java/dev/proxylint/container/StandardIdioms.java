package dev.proxylint.container;

import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The code that a container accepts if it follows {@code jakarta.inject}. */
public class StandardIdioms implements Idioms {
  private static final List<String> NAMED =
      List.of("jakarta.inject.Named", "com.google.inject.name.Named");

  /** Annotations from here are no qualifiers; those of other libraries may be. */
  private static final Pattern NO_QUALIFIER =
      Pattern.compile(
          "java\\..*|lombok\\..*|.*Scoped?|.*\\.(Singleton|Produces|Provides|Default|Any|Model|Bean|Context|Startup|Unremovable|Transactional|Interceptors|Path|Consumes)"
              + "|jakarta\\.(annotation\\.security|validation)\\..*|org\\.eclipse\\.microprofile\\.faulttolerance\\..*");

  private static final Pattern CONDITION =
      Pattern.compile("Alternative|Vetoed|Requires|(If|Unless)Build.*|Lookup(If|Unless).*");
  private static final Pattern STANDARD_IMPORT =
      Pattern.compile("(javax|jakarta)\\.(inject|enterprise|ejb)\\..*");

  protected final Containers containers;

  public StandardIdioms(Containers containers) {
    this.containers = containers;
  }

  @Override
  public @Nullable String injector(Bean holder) {
    return holder.factory() == null && holder.origin() != Bean.Origin.PRESUMED
        ? standard(holder, "inject.Inject")
        : null;
  }

  @Override
  public @Nullable Provider provider(Bean holder) {
    String type = standard(holder, "inject.Provider");
    return new Provider(type, type, "get");
  }

  @Override
  public @Nullable List<Tag> qualifiers(Bean wanted, Type as) {
    List<Tag> tags = new ArrayList<>();

    for (Mark mark : wanted.marks().direct()) {
      JavaClass type = mark.type();
      if (NAMED.stream().anyMatch(mark::is)) {
        String name = mark.value("value").string();
        if (name == null && mark.value("value").isPresent()) {
          return null;
        }
        Stream.ofNullable(name).forEach(given -> tags.add(new Tag(type.name(), given)));
      } else if (Qualifiers.customIn(wanted.marks()).contains(mark.text())) {
        if (!mark.written().values().isEmpty()) {
          return null;
        }
        tags.add(Tag.of(type.name()));

      } else if (!type.isInView()
          && type.keys().stream().noneMatch(NO_QUALIFIER.asMatchPredicate())) {
        return null;
      }
    }
    // The injection point of a class would otherwise find the class's own bean beside a product.
    boolean ambiguous =
        tags.isEmpty()
            && rivals(wanted, as).anyMatch(other -> Qualifiers.customIn(other.marks()).isEmpty());
    return ambiguous ? null : tags;
  }

  @Override
  public boolean isConditional(Element definition) {
    return definition.marks().merged().stream()
        .anyMatch(mark -> CONDITION.matcher(mark.written().simpleName()).matches());
  }

  /** The other beans that compete for an injection point of a type. */
  protected Stream<Bean> rivals(Bean wanted, Type as) {
    Stream<Bean> siblings =
        wanted.home().members().declared().stream()
            .map(containers::productOf)
            .filter(Objects::nonNull);
    return Stream.concat(
            containers.assignableTo(as, containers.platform(wanted.home())).stream(), siblings)
        .filter(other -> !other.site().equals(wanted.site()) && other.type().fits(as));
  }

  /**
   * A Jakarta EE name, such as {@code inject.Inject}, in the generation that a bean is written for.
   */
  protected String standard(Bean bean, String name) {
    JavaClass home = bean.home();
    String root =
        home.source().unit().imports().stream()
            .filter(STANDARD_IMPORT.asMatchPredicate())
            .map(each -> each.substring(0, each.indexOf('.')))
            .findFirst()
            .orElseGet(() -> usesJavax(containers.platform(home)) ? "javax" : "jakarta");
    return root + "." + name;
  }

  private static boolean usesJavax(Platform platform) {
    List<String> segments = List.of("inject", "enterprise", "ejb");
    return segments.stream().anyMatch(each -> platform.imports("javax." + each))
        && segments.stream().noneMatch(each -> platform.imports("jakarta." + each));
  }
}
