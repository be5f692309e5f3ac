package dev.proxylint.differential;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One generated program: a package of the application that {@link #ROOT} configures.
 *
 * @param types the lines of each top-level type, by its name, without package and imports
 */
record Sample(long seed, SortedMap<String, List<String>> types) {
  /**
   * The first statement of every generated method. The linter passes over a method that only
   * inherits its annotation and does nothing that a transaction could affect.
   */
  static final String WRITE = "Journal.write();";

  private static final String ROOT =
      """
      package app;

      import javax.sql.DataSource;
      import org.springframework.context.annotation.Bean;
      import org.springframework.context.annotation.ComponentScan;
      import org.springframework.context.annotation.Configuration;
      import org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator;
      import org.springframework.jdbc.datasource.DataSourceTransactionManager;
      import org.springframework.transaction.PlatformTransactionManager;
      import org.springframework.transaction.annotation.EnableTransactionManagement;
      import org.springframework.transaction.support.TransactionTemplate;

      @Configuration
      @ComponentScan(nameGenerator = FullyQualifiedAnnotationBeanNameGenerator.class)
      @EnableTransactionManagement(proxyTargetClass = true)
      public class App {
        @Bean
        DataSourceTransactionManager transactionManager(DataSource source) {
          return new DataSourceTransactionManager(source);
        }

        @Bean
        TransactionTemplate transactionTemplate(PlatformTransactionManager manager) {
          return new TransactionTemplate(manager);
        }
      }
      """;

  private static final String JOURNAL =
      """
      package app;

      import javax.sql.DataSource;
      import org.springframework.jdbc.core.JdbcTemplate;
      import org.springframework.stereotype.Component;

      @Component
      public class Journal {
        private static JdbcTemplate jdbc;

        Journal(DataSource source) {
          jdbc = new JdbcTemplate(source);
          jdbc.execute("create table journal (entry int)");
        }

        public static void write() {
          jdbc.update("insert into journal values (1)");
        }
      }
      """;

  private static final List<String> IMPORTS =
      List.of(
          "app.Journal",
          "java.util.List",
          "java.util.Optional",
          "java.util.concurrent.CompletableFuture",
          "java.util.concurrent.Executor",
          "org.springframework.beans.factory.ObjectProvider",
          "org.springframework.beans.factory.annotation.Autowired",
          "org.springframework.context.annotation.Lazy",
          "org.springframework.stereotype.Service",
          "org.springframework.transaction.PlatformTransactionManager",
          "org.springframework.transaction.TransactionDefinition",
          "org.springframework.transaction.annotation.Propagation",
          "org.springframework.transaction.annotation.Transactional",
          "org.springframework.transaction.support.TransactionTemplate");

  /** The files of one application that holds all these samples. */
  static Map<String, String> application(List<Sample> samples) {
    Map<String, String> files =
        new TreeMap<>(Map.of("app/App.java", ROOT, "app/Journal.java", JOURNAL));
    samples.forEach(sample -> files.putAll(sample.files()));
    return files;
  }

  /** Source text by relative path. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    types.forEach((name, lines) -> files.put("app/p" + seed + "/" + name + ".java", file(lines)));
    return files;
  }

  boolean holds(Verdict verdict) {
    return verdict.file().startsWith("app/p" + seed + "/");
  }

  String codeAt(Verdict verdict) {
    return files().get(verdict.file()).lines().toList().get(verdict.line() - 1).strip();
  }

  int size() {
    return types.values().stream().mapToInt(List::size).sum();
  }

  private String file(List<String> lines) {
    String code = String.join("\n", lines);
    Set<String> words = new HashSet<>(Arrays.asList(code.split("\\W+")));
    String imports =
        IMPORTS.stream()
            .filter(name -> words.contains(name.substring(name.lastIndexOf('.') + 1)))
            .map(name -> "import " + name + ";\n")
            .collect(Collectors.joining());
    return "package app.p" + seed + ";\n" + imports + code + "\n";
  }
}
