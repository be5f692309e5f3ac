package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Terms;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Advice with the pointcut that it applies to.
 *
 * @param module the directory of the module that declares it
 * @param advice what a matched method gets; null if it gets nothing after all
 * @param target the one class whose hand-made proxy has it; null if it is offered to every bean
 */
record Advisor(
    Path module,
    Pointcut pointcut,
    Function<JavaMethod, @Nullable Advice> advice,
    @Nullable JavaClass target) {
  /** An interceptor or aspect of the project's own, or of a library. */
  static Advice custom(String name, Site site, @Nullable JavaClass code) {
    boolean transacts =
        name.contains("Transaction")
            || (code != null
                && code.isInView()
                && Stream.of("TransactionTemplate", "PlatformTransactionManager")
                    .anyMatch(each -> code.source().has(Word.MENTIONED, each)));
    return new Advice(
        Advice.Kind.CUSTOM,
        name,
        site,
        Advice.Basis.POINTCUT,
        name,
        transacts ? Terms.Plain.MAY_TRANSACT : Terms.Plain.NONE,
        false,
        "");
  }

  /** Spring's own interceptors read annotations, whose advice is known without them. */
  static boolean readsAnnotations(String className) {
    return className.endsWith("CacheInterceptor")
        || className.endsWith("TransactionInterceptor")
        || className.endsWith("MethodValidationInterceptor")
        || className.endsWith("ExposeInvocationInterceptor");
  }
}
