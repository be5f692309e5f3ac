package dev.proxylint.container.guice;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.StandardIdioms;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The code that Guice accepts. Its own names work in every version, unlike the standard ones. */
final class GuiceIdioms extends StandardIdioms {
  private static final String PROVIDER = Guice.PACKAGE + "Provider";

  GuiceIdioms(Containers containers) {
    super(containers);
  }

  @Override
  public @Nullable String injector(Bean holder) {
    return super.injector(holder) == null ? null : Guice.PACKAGE + "Inject";
  }

  /** A file that has a standard {@code Provider} already keeps to it. */
  @Override
  public Provider provider(Bean holder) {
    String type =
        holder.home().source().unit().imports().stream()
            .filter(
                name ->
                    name.equals("jakarta.inject.Provider") || name.equals("javax.inject.Provider"))
            .findFirst()
            .orElse(PROVIDER);
    return new Provider(type, type, "get");
  }

  @Override
  public List<String> defaultRollback(Mark transactional) {
    return transactional.is(GuiceInterceptors.TRANSACTIONAL)
        ? List.of("java.lang.RuntimeException")
        : List.of();
  }

  /** Another module may not be installed in the same injector. */
  @Override
  public boolean isConditional(Element definition) {
    return definition instanceof JavaClass;
  }

  /** A key has one binding, and an explicit one wins over a class's own. */
  @Override
  protected Stream<Bean> rivals(Bean wanted, Type as) {
    return Stream.empty();
  }
}
