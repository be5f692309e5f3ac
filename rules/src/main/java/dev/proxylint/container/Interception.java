package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a container does around the methods of its beans, and where it cannot. */
public interface Interception {
  /** What becomes of a transaction in which a joined method has failed. */
  enum Doom {
    /** It can still commit. */
    NEVER,
    /** It is rolled back, and the caller gets its result all the same. */
    QUIET,
    /** It is rolled back, and the caller gets an exception. */
    LOUD
  }

  /** The advice that a method asks for, as a member of a bean class. */
  List<Advice> advice(JavaClass type, JavaMethod method);

  /** Whether some method of a class would have advice if the class were a bean. */
  default boolean asksForAdvice(JavaClass type) {
    return type.members().effective().stream().anyMatch(method -> !advice(type, method).isEmpty());
  }

  /** When the container or a framework calls a method by itself. */
  default Entry entry(JavaClass type, JavaMethod method) {
    return Entry.of(type, method);
  }

  /** Why a method cannot get this advice even through the proxy, or null. */
  @Nullable Obstacle obstacle(JavaClass type, JavaMethod method, Advice advice);

  /** What goes wrong with a method, advised or not, because its class is proxied, or null. */
  default @Nullable Obstacle obstacle(JavaClass type, JavaMethod method) {
    return null;
  }

  /** Why a class cannot have the proxy that it needs, or null. */
  @Nullable Obstacle obstacle(JavaClass type);

  /** Whether a call through the proxy reaches a method, and is not refused. */
  default boolean admits(JavaMethod method) {
    return true;
  }

  /** Whether the proxy opens a request scope for a call that comes with none. */
  default boolean opensRequest() {
    return false;
  }

  /** Whether a provider of a class, asked from inside that class, yields the raw instance. */
  default boolean providesRawSelf(JavaClass type) {
    return false;
  }

  /** Why the current proxy cannot be asked for inside this class, or null. */
  default @Nullable Obstacle hidesProxy(JavaClass type) {
    return null;
  }

  /** Why a transaction cannot be nested in another here, or null. */
  default @Nullable Obstacle refusesSavepoints(JavaClass type, Transaction transaction) {
    return null;
  }

  /** Why an after-commit listener is refused at start-up, or null. */
  default @Nullable Obstacle refusesListener(JavaClass type, JavaMethod method) {
    return null;
  }

  /** Whether a plain JDBC write outside a transaction commits by itself. */
  default boolean autoCommits(JavaClass type) {
    return true;
  }

  /** Whether changes to JPA entities are committed even in a read-only transaction. */
  default boolean flushesReadOnly(JavaClass type) {
    return false;
  }

  default Doom doom(JavaClass type) {
    return Doom.QUIET;
  }

  /** Whether a method only describes its work, and the caller may put a transaction around that. */
  default boolean mayTransactLater(JavaClass caller, JavaMethod method) {
    return false;
  }

  /** Whether a connection or session that code opens by itself joins the current transaction. */
  default boolean enlistsOwnConnections() {
    return true;
  }

  /** Whether its context-propagating executors take the transaction along to their threads. */
  default boolean propagatesTransactions() {
    return false;
  }

  /** Whether an injected database client is known to use a source that no manager covers. */
  default boolean isUnmanagedClient(Injection point) {
    return false;
  }

  /** Whether all transactions of a class's applications are known to have the same manager. */
  default boolean hasOneManager(JavaClass type) {
    return true;
  }
}
