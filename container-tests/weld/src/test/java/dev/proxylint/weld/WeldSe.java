package dev.proxylint.weld;

import com.arjuna.ats.internal.jta.transaction.arjunacore.TransactionSynchronizationRegistryImple;
import com.arjuna.ats.jta.TransactionManager;
import com.arjuna.ats.jta.cdi.TransactionExtension;
import dev.proxylint.harness.Container;
import dev.proxylint.harness.Database;
import dev.proxylint.harness.Program;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.security.NamePrincipal;
import io.agroal.narayana.NarayanaTransactionIntegration;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.PersistenceUnitTransactionType;
import jakarta.transaction.TransactionScoped;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/**
 * Weld SE with Narayana's transaction interceptors. It supplies a transaction-scoped {@code
 * EntityManager} on a pool that takes part in JTA transactions.
 */
public final class WeldSe implements Container {
  static {
    // Narayana would otherwise listen on two ports, and keep its log in the module.
    System.setProperty(
        "CoreEnvironmentBean.processImplementationClassName",
        "com.arjuna.ats.internal.arjuna.utils.UuidProcessId");
    System.setProperty("CoordinatorEnvironmentBean.transactionStatusManagerEnable", "false");
    System.setProperty("ObjectStoreEnvironmentBean.objectStoreDir", "target/narayana");
  }

  @Override
  public Deployment deploy(Program program, Database database) {
    WeldContainer weld =
        new Weld()
            .setClassLoader(program.loader())
            .disableDiscovery()
            .skipShutdownHook()
            .containerId(database.url())
            .addExtension(new TransactionExtension())
            .addExtension(new Persistence(database))
            .addBeanClasses(annotatedClasses(program))
            .initialize();
    return new Running(weld);
  }

  /** As in CDI's default discovery mode, a class with no annotation is no bean. */
  private static Class<?>[] annotatedClasses(Program program) {
    return program.classes().stream()
        .filter(type -> type.getAnnotations().length > 0)
        .toArray(Class<?>[]::new);
  }

  /** Adds the persistence beans that an application server would have. */
  static class Persistence implements Extension {
    private final Database database;

    Persistence(Database database) {
      this.database = database;
    }

    void addBeans(@Observes AfterBeanDiscovery beans) {
      beans
          .<AgroalDataSource>addBean()
          .types(AgroalDataSource.class)
          .scope(Singleton.class)
          .createWith(creation -> pool())
          .disposeWith((pool, lookup) -> pool.close());
      beans
          .<EntityManagerFactory>addBean()
          .types(EntityManagerFactory.class)
          .scope(Singleton.class)
          .produceWith(lookup -> hibernate(lookup.select(AgroalDataSource.class).get()))
          .disposeWith((factory, lookup) -> factory.close());
      beans
          .<EntityManager>addBean()
          .types(EntityManager.class)
          .scope(TransactionScoped.class)
          .produceWith(
              lookup -> lookup.select(EntityManagerFactory.class).get().createEntityManager())
          .disposeWith((entities, lookup) -> entities.close());
    }

    private AgroalDataSource pool() {
      var settings = new AgroalDataSourceConfigurationSupplier();
      settings
          .connectionPoolConfiguration()
          .maxSize(4)
          .transactionIntegration(
              new NarayanaTransactionIntegration(
                  TransactionManager.transactionManager(),
                  new TransactionSynchronizationRegistryImple()))
          .connectionFactoryConfiguration()
          .jdbcUrl(database.url())
          .principal(new NamePrincipal("sa"));
      try {
        return AgroalDataSource.from(settings);
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }

    private static EntityManagerFactory hibernate(DataSource pool) {
      return new PersistenceConfiguration("example")
          .transactionType(PersistenceUnitTransactionType.JTA)
          .property("jakarta.persistence.jtaDataSource", pool)
          .property("hibernate.transaction.jta.platform", "JBossTS")
          .createEntityManagerFactory();
    }
  }

  private record Running(WeldContainer weld) implements Deployment {
    @Override
    public Object lookUp(Class<?> type) {
      return weld.select(type).get();
    }

    @Override
    public <T> T inRequest(Callable<T> work) throws Exception {
      RequestContextController request = weld.select(RequestContextController.class).get();
      request.activate();
      try {
        return work.call();
      } finally {
        request.deactivate();
      }
    }

    @Override
    public void stop() {
      weld.close();
    }
  }
}
