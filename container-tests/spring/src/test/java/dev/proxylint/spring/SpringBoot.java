package dev.proxylint.spring;

import dev.proxylint.harness.Container;
import dev.proxylint.harness.Database;
import dev.proxylint.harness.Program;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.stereotype.Component;
import org.springframework.web.context.support.WebApplicationContextUtils;

/**
 * Spring Boot with its JDBC starter and no web server. Only what Boot enables by itself is on. A
 * program with no {@code @ComponentScan} root gets one.
 */
public final class SpringBoot implements Container {
  @Configuration
  @EnableAutoConfiguration
  static class Root {}

  @Override
  public Deployment deploy(Program program, Database database) {
    SpringApplicationBuilder boot =
        new SpringApplicationBuilder()
            .resourceLoader(new DefaultResourceLoader(program.loader()))
            .web(WebApplicationType.NONE)
            .bannerMode(Banner.Mode.OFF)
            .registerShutdownHook(false)
            .properties("spring.datasource.url=" + database.url(), "spring.datasource.username=sa");
    Class<?>[] roots = SpringFramework.annotated(program, ComponentScan.class);
    if (roots.length > 0) {
      boot.sources(roots);
    } else {
      boot.sources(Root.class).sources(SpringFramework.annotated(program, Component.class));
    }
    ConfigurableApplicationContext context = boot.run();
    WebApplicationContextUtils.registerWebApplicationScopes(context.getBeanFactory());
    return new SpringDeployment(context);
  }
}
