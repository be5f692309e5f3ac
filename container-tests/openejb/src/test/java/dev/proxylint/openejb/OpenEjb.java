package dev.proxylint.openejb;

import dev.proxylint.harness.Container;
import dev.proxylint.harness.Database;
import dev.proxylint.harness.Program;
import jakarta.ejb.embeddable.EJBContainer;
import jakarta.enterprise.context.RequestScoped;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.openejb.AppContext;
import org.apache.openejb.loader.SystemInstance;
import org.apache.openejb.spi.ContainerSystem;
import org.apache.webbeans.spi.ContextsService;

/**
 * Embedded OpenEJB with OpenWebBeans and no network service. It supplies one JTA persistence unit.
 * Only one can run at a time.
 */
public final class OpenEjb implements Container {
  private static final String PERSISTENCE_UNIT =
      """
      <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
        <persistence-unit name="example">
          <jta-data-source>database</jta-data-source>
          <properties>
            <property name="openjpa.RuntimeUnenhancedClasses" value="supported"/>
            <property name="openjpa.jdbc.SynchronizeMappings" value="buildSchema"/>
          </properties>
        </persistence-unit>
      </persistence>
      """;

  @Override
  public Deployment deploy(Program program, Database database) {
    program.addResource("META-INF/beans.xml", "");
    program.addResource("META-INF/persistence.xml", PERSISTENCE_UNIT);
    Properties settings = new Properties();
    settings.put(EJBContainer.MODULES, program.classFolder().toFile());
    settings.put("openejb.version.check", "false");
    settings.put("openejb.environment.default", "false");
    settings.put("openejb.embedded.remotable", "false");
    settings.put("database", "new://Resource?type=DataSource");
    settings.put("database.JdbcDriver", "org.h2.Driver");
    settings.put("database.JdbcUrl", database.url());
    settings.put("database.JtaManaged", "true");
    EJBContainer container = EJBContainer.createEJBContainer(settings);
    AppContext application =
        SystemInstance.get().getComponent(ContainerSystem.class).getAppContexts().get(0);
    // OpenWebBeans finds the application by this class loader.
    Thread.currentThread().setContextClassLoader(application.getClassLoader());
    return new Running(container, application);
  }

  private record Running(EJBContainer container, AppContext application) implements Deployment {
    @Override
    public Object lookUp(Class<?> type) {
      return application.getBeanManager().createInstance().select(type).get();
    }

    @Override
    public <T> T inRequest(Callable<T> work) throws Exception {
      ContextsService contexts = application.getWebBeansContext().getContextsService();
      contexts.startContext(RequestScoped.class, null);
      try {
        return work.call();
      } finally {
        contexts.endContext(RequestScoped.class, null);
      }
    }

    @Override
    public void stop() {
      container.close();
    }
  }
}
