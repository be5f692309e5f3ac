package dev.proxylint.spring;

import dev.proxylint.harness.Container;
import dev.proxylint.harness.Database;
import dev.proxylint.harness.Program;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import javax.sql.DataSource;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.mock.web.MockServletContext;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;
import org.springframework.web.context.support.GenericWebApplicationContext;

/**
 * Spring Framework without Boot, on mock servlet objects. It supplies a data source, JdbcTemplate,
 * a transaction manager and, if the program has entities, Hibernate. All advice is switched on,
 * unless the program has a {@code @ComponentScan} root, which then decides alone.
 */
public final class SpringFramework implements Container {
  @Configuration
  @EnableAspectJAutoProxy
  @EnableAsync
  @EnableCaching
  @EnableMethodSecurity(securedEnabled = true, jsr250Enabled = true)
  @EnableResilientMethods
  @EnableTransactionManagement
  static class AllAdvice {
    @Bean
    static MethodValidationPostProcessor methodValidation() {
      return new MethodValidationPostProcessor();
    }

    @Bean
    CacheManager cacheManager() {
      return new ConcurrentMapCacheManager();
    }
  }

  @Override
  public Deployment deploy(Program program, Database database) {
    GenericWebApplicationContext context =
        new GenericWebApplicationContext(new MockServletContext());
    context.setClassLoader(program.loader());
    addPersistence(context, program, database.dataSource());
    AnnotatedBeanDefinitionReader reader = new AnnotatedBeanDefinitionReader(context);
    Class<?>[] roots = annotated(program, ComponentScan.class);
    if (roots.length > 0) {
      reader.register(roots);
    } else {
      reader.register(AllAdvice.class);
      reader.register(annotated(program, Component.class));
    }
    context.refresh();
    return new SpringDeployment(context);
  }

  static Class<?>[] annotated(Program program, Class<? extends Annotation> annotation) {
    return program.classes().stream()
        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
        .filter(type -> AnnotatedElementUtils.isAnnotated(type, annotation))
        .toArray(Class<?>[]::new);
  }

  private static void addPersistence(
      GenericWebApplicationContext context, Program program, DataSource source) {
    context.registerBean("dataSource", DataSource.class, () -> source);
    context.registerBean("jdbcTemplate", JdbcTemplate.class, () -> new JdbcTemplate(source));
    String[] entities =
        Arrays.stream(annotated(program, Entity.class)).map(Class::getName).toArray(String[]::new);
    if (entities.length == 0) {
      context.registerBean(
          "transactionManager",
          DataSourceTransactionManager.class,
          () -> new DataSourceTransactionManager(source));
    } else {
      context.registerBean(
          "entityManagerFactory",
          LocalContainerEntityManagerFactoryBean.class,
          () -> hibernate(source, entities));
      context.registerBean(
          "transactionManager",
          JpaTransactionManager.class,
          () -> new JpaTransactionManager(context.getBean(EntityManagerFactory.class)));
    }
    context.registerBean(
        "transactionTemplate",
        TransactionTemplate.class,
        () -> new TransactionTemplate(context.getBean(PlatformTransactionManager.class)));
  }

  private static LocalContainerEntityManagerFactoryBean hibernate(
      DataSource source, String[] entities) {
    HibernateJpaVendorAdapter vendor = new HibernateJpaVendorAdapter();
    vendor.setGenerateDdl(true);
    LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
    factory.setJpaVendorAdapter(vendor);
    factory.setDataSource(source);
    factory.setManagedTypes(PersistenceManagedTypes.of(entities));
    return factory;
  }
}
