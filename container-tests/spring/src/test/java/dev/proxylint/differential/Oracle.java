package dev.proxylint.differential;

import dev.proxylint.harness.Program;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.stereotype.Service;
import org.springframework.util.ClassUtils;

/**
 * Asks real Spring. Each method is run once with no transaction while a {@link Recorder} watches.
 * Only the runs of methods that nothing calls count, so the others are judged from their callers.
 */
final class Oracle {
  // On the line of the declaration, so that line numbers stay as the linter sees them.
  private static final Pattern METHOD = Pattern.compile("(?m)^  (\\w+ )?void \\w+\\(.*\\) \\{");
  private static final String HOOK =
      "$0 if (" + Recorder.class.getName() + ".diverts(this)) return;";

  private Oracle() {}

  static Set<Verdict> judge(List<Sample> samples) throws Exception {
    Map<String, String> files = Sample.application(samples);
    files.replaceAll((path, source) -> METHOD.matcher(source).replaceAll(HOOK));
    try (Program program = Program.compile(files);
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        Recorder recorder = new Recorder()) {
      context.setClassLoader(program.loader());
      context.registerBean(DataSource.class, recorder::dataSource);
      context.registerBean(Executor.class, () -> recorder::runOnAnotherThread);
      context.register(program.type("App"));
      context.refresh();
      Collection<Object> beans = context.getBeansWithAnnotation(Service.class).values();
      recorder.watch(context.getBean(DataSourceTransactionManager.class), beans);
      return verdictsFromEntryPoints(recorder, beans);
    }
  }

  private static Set<Verdict> verdictsFromEntryPoints(Recorder recorder, Collection<Object> beans) {
    Map<Method, Set<Verdict>> byEntry = new HashMap<>();
    for (Object bean : beans) {
      for (Method method : methodsThatCanRun(AopUtils.getTargetClass(bean))) {
        byEntry.put(method, recorder.enter(bean, method));
      }
    }
    byEntry.keySet().removeAll(recorder.called());
    return byEntry.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  private static List<Method> methodsThatCanRun(Class<?> bean) {
    return Stream.concat(Stream.of(bean, bean.getSuperclass()), Stream.of(bean.getInterfaces()))
        .filter(type -> type != Object.class)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> !method.isSynthetic())
        .filter(method -> ClassUtils.getMostSpecificMethod(method, bean).equals(method))
        .toList();
  }
}
