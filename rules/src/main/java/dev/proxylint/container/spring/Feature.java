package dev.proxylint.container.spring;

import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Table;
import java.util.List;

/** What has to be switched on before Spring applies some advice, and all ways to do that. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
enum Feature {
  TRANSACTION(
      "@EnableTransactionManagement",
      "transaction.annotation.EnableTransactionManagement",
      "tx/annotation-driven",
      "TransactionInterceptor TransactionProxyFactoryBean AnnotationTransactionAttributeSource"),
  ASYNC(
      "@EnableAsync",
      "scheduling.annotation.EnableAsync",
      "task/annotation-driven",
      "AsyncAnnotationBeanPostProcessor AsyncAnnotationAdvisor"),
  CACHE(
      "@EnableCaching",
      "cache.annotation.EnableCaching",
      "cache/annotation-driven",
      "CacheInterceptor"),
  PRE_POST("@EnableMethodSecurity", Feature.SECURITY, Feature.SECURITY_XML, Feature.SECURITY_BEANS),
  SECURED(
      "@EnableMethodSecurity(securedEnabled = true)",
      Feature.SECURITY,
      Feature.SECURITY_XML,
      Feature.SECURITY_BEANS),
  JSR250(
      "@EnableMethodSecurity(jsr250Enabled = true)",
      Feature.SECURITY,
      Feature.SECURITY_XML,
      Feature.SECURITY_BEANS),
  RETRY(
      "@EnableRetry",
      "retry.annotation.EnableRetry",
      "",
      "RetryConfiguration AnnotationAwareRetryOperationsInterceptor"),
  RESILIENT(
      "@EnableResilientMethods",
      "resilience.annotation.EnableResilientMethods",
      "",
      "RetryAnnotationBeanPostProcessor ConcurrencyLimitBeanPostProcessor"),
  VALIDATION(
      "a MethodValidationPostProcessor bean",
      "",
      "",
      "MethodValidationPostProcessor MethodValidationInterceptor"),
  ASPECTS(
      "@EnableAspectJAutoProxy",
      "context.annotation.EnableAspectJAutoProxy",
      "aop/aspectj-autoproxy aop/config",
      "AnnotationAwareAspectJAutoProxyCreator AspectJProxyFactory"),
  TIMED("a TimedAspect bean", "", "", "TimedAspect"),
  COUNTED("a CountedAspect bean", "", "", "CountedAspect"),
  OBSERVED("an ObservedAspect bean", "", "", "ObservedAspect"),
  /** Not advice: the application's root, from which all its configuration is found. */
  ROOT(
      "",
      "boot.autoconfigure.SpringBootApplication boot.autoconfigure.EnableAutoConfiguration context.annotation.ComponentScan",
      "",
      ""),
  /** Not advice: aspects are woven into the classes. */
  WEAVING("", "context.annotation.EnableLoadTimeWeaving", "context/load-time-weaver", "");

  private static final String SECURITY =
      "security.config.annotation.method.configuration.EnableMethodSecurity"
          + " security.config.annotation.method.configuration.EnableGlobalMethodSecurity"
          + " security.config.annotation.method.configuration.EnableReactiveMethodSecurity";
  private static final String SECURITY_XML =
      "security/method-security security/global-method-security";
  private static final String SECURITY_BEANS =
      "AuthorizationManagerBeforeMethodInterceptor MethodSecurityInterceptor";

  private final String hint;
  private final List<String> annotations;
  private final List<String> elements;
  private final List<String> classes;

  Feature(String hint, String annotations, String elements, String classes) {
    this.hint = hint;
    this.annotations =
        Table.words(annotations).stream().map(name -> "org.springframework." + name).toList();
    this.elements = List.copyOf(Table.words(elements));
    this.classes = List.copyOf(Table.words(classes));
  }

  /** What a user should add. */
  String hint() {
    return hint;
  }

  List<String> annotations() {
    return annotations;
  }

  List<String> simpleNames() {
    return annotations.stream().map(name -> name.substring(name.lastIndexOf('.') + 1)).toList();
  }

  /** XML elements, as namespace and name. */
  List<String> elements() {
    return elements;
  }

  /** Classes that apply the advice when they are set up by hand. */
  List<String> classes() {
    return classes;
  }

  /** Whether one of its annotations, as it is written, switches this feature on. */
  boolean isEnabledBy(Mark mark) {
    return switch (this) {
      case SECURED -> mark.value("securedEnabled").isTrue();
      case JSR250 -> mark.value("jsr250Enabled").isTrue();
      case PRE_POST ->
          mark.type().simpleName().equals("EnableGlobalMethodSecurity")
              ? mark.value("prePostEnabled").isTrue()
              : !mark.value("prePostEnabled").isFalse();
      default -> true;
    };
  }

  /** Whether a bean post-processor applies it after early references have been handed out. */
  boolean proxiesLate() {
    return this == ASYNC || this == VALIDATION || this == RESILIENT;
  }
}
