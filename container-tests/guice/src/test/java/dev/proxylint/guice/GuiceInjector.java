package dev.proxylint.guice;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.persist.PersistService;
import com.google.inject.persist.jpa.JpaPersistModule;
import com.google.inject.persist.jpa.JpaPersistOptions;
import com.google.inject.servlet.ServletModule;
import com.google.inject.servlet.ServletScopes;
import dev.proxylint.harness.Container;
import dev.proxylint.harness.Database;
import dev.proxylint.harness.Program;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Guice with the program's own modules, its servlet scopes, and guice-persist on Hibernate. */
public final class GuiceInjector implements Container {
  private static final String PERSISTENCE_UNIT =
      """
      <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
        <persistence-unit name="example" transaction-type="RESOURCE_LOCAL"/>
      </persistence>
      """;

  @Override
  public Deployment deploy(Program program, Database database) throws Exception {
    program.addResource("META-INF/persistence.xml", PERSISTENCE_UNIT);
    // Without this option, an EntityManager outside a unit of work is refused for that alone.
    JpaPersistOptions options =
        JpaPersistOptions.builder().setAutoBeginWorkOnEntityManagerCreation(true).build();
    List<Module> modules = new ArrayList<>();
    modules.add(new ServletModule());
    modules.add(
        new JpaPersistModule("example", options)
            .properties(Map.of("jakarta.persistence.nonJtaDataSource", database.dataSource())));
    for (Class<?> type : program.classes()) {
      if (Module.class.isAssignableFrom(type)) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        modules.add((Module) constructor.newInstance());
      }
    }
    Injector injector = Guice.createInjector(modules);
    injector.getInstance(PersistService.class).start();
    return new Running(injector);
  }

  private record Running(Injector injector) implements Deployment {
    @Override
    public Object lookUp(Class<?> type) {
      return injector.getInstance(type);
    }

    @Override
    public <T> T inRequest(Callable<T> work) throws Exception {
      return ServletScopes.scopeRequest(work, Map.of()).call();
    }

    @Override
    public void stop() {
      injector.getInstance(PersistService.class).stop();
    }
  }
}
