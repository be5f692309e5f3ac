package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.model.XmlElement;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Advisors that XML declares: {@code aop:config}, proxy factory beans and auto-proxy creators. */
final class XmlAdvisors {
  private final Spring spring;
  private final List<Advisor> found = new ArrayList<>();

  XmlAdvisors(Spring spring) {
    this.spring = spring;
  }

  List<Advisor> find() {
    SpringXml xml = spring.xml;
    for (XmlBean advisor : xml.declared("aop/advisor")) {
      add(
          advisor,
          advisor.element().attribute("advice-ref"),
          pointcutOf(advisor, advisor.element()),
          null);
    }
    for (XmlBean aspect : xml.declared("aop/aspect")) {
      for (XmlElement advice : aspect.element().children()) {
        if (!advice.attribute("method").isEmpty()) {
          add(aspect, aspect.element().attribute("ref"), pointcutOf(aspect, advice), null);
        }
      }
    }
    xml.beansOfClass("ProxyFactoryBean").forEach(this::proxyFactory);
    xml.beansOfClass("TransactionProxyFactoryBean").forEach(this::proxyFactory);
    for (XmlBean creator : xml.beansOfClass("BeanNameAutoProxyCreator")) {
      Pointcut beans = Pointcut.ofBeans(spring.containers, names(creator, "beanNames"));
      names(creator, "interceptorNames").forEach(name -> add(creator, name, beans, null));
    }
    if (!xml.beansOfClass("DefaultAdvisorAutoProxyCreator").isEmpty()) {
      xml.beans().stream()
          .filter(XmlAdvisors::isAdvisor)
          .forEach(advisor -> add(advisor, Pointcut.ALL, null));
    }
    return found;
  }

  private void proxyFactory(XmlBean factory) {
    JavaClass target = factory.isAbstract() ? null : targetOf(factory);
    if (target == null || !target.isInView()) {
      return;
    }
    Pointcut exposed =
        Pointcut.exposedBy(target, factory.values("proxyTargetClass").contains("true"));
    found.add(new Advisor(factory.file().module(), exposed, transactions(factory), target));
    names(factory, "interceptorNames").forEach(name -> add(factory, name, exposed, target));
    for (String property : List.of("preInterceptors", "postInterceptors")) {
      factory.references(property).forEach(name -> add(factory, name, exposed, target));
      factory.inner(property).forEach(inner -> add(inner, exposed, target));
    }
  }

  private @Nullable JavaClass targetOf(XmlBean factory) {
    List<XmlBean> inner = factory.inner("target");
    if (!inner.isEmpty()) {
      return inner.get(0).type();
    }
    List<String> names = factory.references("target");
    names.addAll(factory.values("targetName"));
    return names.isEmpty() ? null : classNamed(factory, names.get(0));
  }

  private void add(XmlBean from, String name, Pointcut pointcut, @Nullable JavaClass target) {
    XmlBean bean = from.find(name);
    JavaClass code = bean != null ? null : classNamed(from, name);
    if (bean != null) {
      add(bean, pointcut, target);
    } else if (code != null && !Advisor.readsAnnotations(code.name())) {
      Advice advice = Advisor.custom(code.display(), from.element().site(), code);
      found.add(new Advisor(from.file().module(), pointcut, any -> advice, target));
    }
  }

  private void add(XmlBean bean, Pointcut pointcut, @Nullable JavaClass target) {
    Path module = bean.file().module();
    JavaClass code = bean.type();
    if (bean.element().name().equals("advice")
        || bean.className().endsWith("TransactionInterceptor")) {
      found.add(new Advisor(module, pointcut, transactions(bean), target));
    } else if (isAdvisor(bean)) {
      Pointcut own = pointcutOf(bean.beans("pointcut").stream().findFirst().orElse(bean));
      bean.beans("advice").stream()
          .filter(advice -> !isAdvisor(advice))
          .forEach(advice -> add(advice, pointcut.and(own), target));
    } else if (code != null && !Advisor.readsAnnotations(code.name())) {
      Advice advice = Advisor.custom(code.display(), bean.element().site(), code);
      found.add(new Advisor(module, pointcut, any -> advice, target));
    }
  }

  private @Nullable JavaClass classNamed(XmlBean from, String name) {
    List<Bean> beans =
        spring.definitions.named(name, spring.containers.platform(from.file().module()));
    return beans.isEmpty() ? null : beans.get(0).type().raw();
  }

  private Pointcut pointcutOf(XmlBean context, XmlElement element) {
    XmlBean named = context.find(element.attribute("pointcut-ref"));
    return named == null
        ? PointcutExpressions.parse(spring, element.attribute("pointcut"), null)
        : pointcutOf(named);
  }

  private Pointcut pointcutOf(XmlBean bean) {
    List<String> mapped =
        Stream.of("mappedName", "mappedNames").flatMap(name -> names(bean, name).stream()).toList();
    List<String> patterns =
        Stream.of("pattern", "patterns").flatMap(name -> bean.values(name).stream()).toList();
    if (!mapped.isEmpty() || !patterns.isEmpty()) {
      return mapped.isEmpty() ? Pointcut.regex(patterns) : Pointcut.named(mapped);
    }
    String expression =
        bean.element().attribute("expression") + String.join("", bean.values("expression"));
    return PointcutExpressions.parse(spring, expression, null);
  }

  private Function<JavaMethod, @Nullable Advice> transactions(XmlBean bean) {
    return new XmlTransactions(bean)::adviceOf;
  }

  private static boolean isAdvisor(XmlBean bean) {
    return bean.className().endsWith("Advisor") && !bean.isAbstract();
  }

  private static List<String> names(XmlBean bean, String property) {
    return SpringXml.list(String.join(" ", bean.values(property)));
  }
}
