package dev.proxylint.flow;

import dev.proxylint.container.Entry;
import dev.proxylint.container.Layer;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Type;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** The context of a routine to which no edge leads. */
final class Uncalled {

  private static final int FEW = 3;

  private Uncalled() {}

  static Context contextOf(Routine routine) {
    JavaClass self = routine.self();
    if (self.program().libraryCalls().find(self, routine.method().name()).role()
        == LibraryCall.Role.IN_TRANSACTION) {
      return Context.ACTIVE;
    }
    // A library calls an object that it was handed in whatever context it is in at the time.
    boolean handedOver =
        routine.parent() != null
            || (routine.container() == null
                && (routine.method().isInitializer()
                    || Callbacks.isLibraryCallback(self, routine.method())));
    return handedOver
            || isAdvice(routine.method())
            || isHookOfUnknownBase(routine)
            || neverRuns(routine)
            || isCalledThroughItsInterface(routine)
            || isFragment(routine)
        ? Context.UNKNOWN
        : Context.NONE;
  }

  /** Whether a routine is a method of a service that no framework calls. */
  static boolean mayBeSpare(Routine routine) {
    return routine.parent() == null
        && !routine.method().isInitializer()
        && routine.entry() == Entry.NONE
        && Layer.of(routine.self()) == Layer.SERVICE
        && !Callbacks.isLibraryCallback(routine.self(), routine.method());
  }

  /** Whether other files name most methods of a class. */
  static boolean isWellUsed(JavaClass self) {
    List<JavaMethod> offered =
        self.members().effective().stream()
            .filter(method -> method.isPublic() && method.hasCode() && !method.invokesNothing())
            .toList();
    long used =
        offered.stream()
            .filter(
                method ->
                    self.program()
                        .isUsedOutside(method.owner().source(), Word.CALLED, method.name()))
            .count();
    return used >= FEW && used * 2 >= offered.size();
  }

  /** Advice runs in whatever context the call that it is around has at that point. */
  private static boolean isAdvice(JavaMethod method) {
    return method.marks().direct().stream()
        .map(Mark::type)
        .anyMatch(
            type ->
                type.is("jakarta.interceptor.AroundInvoke")
                    || type.keys().stream()
                        .anyMatch(key -> key.startsWith("org.aspectj.lang.annotation.")));
  }

  /** A base class out of view may call its hooks in a transaction; the frameworks' own do not. */
  private static boolean isHookOfUnknownBase(Routine routine) {
    return Modifier.isProtected(routine.method().modifiers())
        && Callbacks.isLibraryCallback(routine.self(), routine.method())
        && routine.self().lineage().stream()
            .anyMatch(
                base ->
                    !base.isInView()
                        && base.keys().stream()
                            .noneMatch(
                                key -> key.matches("(java|jakarta|org\\.springframework)\\..*")));
  }

  /**
   * Whether a listener's event is made somewhere, and so published in a way that is not followed.
   */
  static boolean isRaisedOutOfSight(Routine listener) {
    Program program = listener.self().program();
    return Entry.eventsOf(listener.method()).stream()
        .map(Type::raw)
        .filter(JavaClass::isInView)
        .flatMap(event -> Stream.concat(Stream.of(event), program.subtypes(event).stream()))
        .anyMatch(
            event ->
                !program.filesWith(Word.CREATED, event.simpleName()).isEmpty()
                    || event.marks().has("lombok.Builder"));
  }

  /** An inherited method that only other heirs use. */
  private static boolean neverRuns(Routine routine) {
    JavaMethod method = routine.method();
    return !method.isInitializer()
        && method.owner() != routine.self()
        && routine.self().program().uses().callsOf(method).stream()
            .anyMatch(use -> use.body().method() != method);
  }

  /** The project calls its own listeners and strategies in whatever context it is in. */
  private static boolean isCalledThroughItsInterface(Routine routine) {
    JavaMethod method = routine.method();
    return routine.container() == null
        && routine.self().members().declarationsOf(method).stream()
            .anyMatch(
                declared ->
                    declared != method
                        && declared.owner().isInView()
                        && !routine.self().program().uses().callsOf(declared).isEmpty());
  }

  /** Spring Data hands the calls of a repository on to its fragments, in the caller's context. */
  private static boolean isFragment(Routine routine) {
    Program program = routine.self().program();
    return routine.self().members().declarationsOf(routine.method()).stream()
        .map(JavaMethod::owner)
        .filter(owner -> owner.isInterface() && owner.isInView())
        .flatMap(owner -> program.subtypes(owner).stream())
        .anyMatch(
            heir ->
                heir.isInterface() && heir.isA("org.springframework.data.repository.Repository"));
  }
}
