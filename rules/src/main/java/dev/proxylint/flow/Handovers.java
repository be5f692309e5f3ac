package dev.proxylint.flow;

import dev.proxylint.container.Advice;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Graphs;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds where methods hand work to another thread or to the end of a transaction. The names that a
 * body invokes rule out most methods before it is parsed.
 */
public final class Handovers {
  private static final Set<LibraryCall.Role> DEFERRING =
      EnumSet.of(
          LibraryCall.Role.THREAD, LibraryCall.Role.MANAGED_THREAD, LibraryCall.Role.SYNCHRONIZE);

  private final CallGraph graph;
  private final Program program;
  private final Lazy<Set<Integer>> asyncNames = new Lazy<>(this::findAsyncNames);
  private final Lazy<Optional<Set<Integer>>> runnerNames = new Lazy<>(this::findRunnerNames);

  Handovers(CallGraph graph) {
    this.graph = graph;
    this.program = graph.containers().program();
  }

  /** The edges from a method and its closures that may defer database work. */
  public List<Edge> in(Routine top) {
    JavaMethod method = top.method();
    boolean may =
        method.mayInvoke(asyncNames.get())
            || (method.mayHaveCallbacks() && runnerNames.get().map(method::mayInvoke).orElse(true));
    List<Edge> edges = new ArrayList<>();
    for (Routine routine : may ? top.withClosures() : List.<Routine>of()) {
      edges.addAll(routine.handovers());
      routine.calls().stream()
          .filter(call -> asyncNames.get().contains(call.name().hashCode()))
          .forEach(call -> edges.addAll(call.edges()));
    }
    return edges;
  }

  /** The hashes of the names of all methods that an annotation makes asynchronous. */
  private Set<Integer> findAsyncNames() {
    Set<Integer> names = new HashSet<>();
    Set<String> annotations = graph.containers().adviceTable().namesOf(Advice.Kind.ASYNC);
    for (JavaClass type : program.classesIn(program.filesAnnotated(annotations))) {
      for (JavaClass bean : graph.contextsOf(type)) {
        bean.members().effective().stream()
            .filter(method -> graph.routine(bean, method).isAsync())
            .forEach(method -> names.add(method.name().hashCode()));
      }
    }
    return names;
  }

  /** The hashes of the library's deferring methods and the project's own; empty if any may be. */
  private Optional<Set<Integer>> findRunnerNames() {
    Set<String> library = new TreeSet<>(program.libraryCalls().namesWith(DEFERRING));
    if (library.stream().anyMatch(name -> name.contains("*"))) {
      return Optional.empty();
    }
    library.addAll(List.of("parallel", "parallelStream"));
    Set<Integer> hashes = new HashSet<>();
    Graphs.reachable(library, this::runnersCalling).forEach(name -> hashes.add(name.hashCode()));
    hashes.addAll(asyncNames.get());
    return Optional.of(hashes);
  }

  /** The names of the methods that invoke a name and can be given a callback. */
  private List<String> runnersCalling(String name) {
    Set<Integer> wanted = Set.of(name.hashCode());
    Word use = Character.isUpperCase(name.charAt(0)) ? Word.CREATED : Word.CALLED;
    List<String> names = new ArrayList<>();
    for (JavaClass type : program.classesIn(program.filesWith(use, name))) {
      for (JavaMethod method : type.members().declared()) {
        if (!method.isImplicit()
            && method.mayInvoke(wanted)
            && method.parameterTypes().stream().anyMatch(Type::mayBeFunction)) {
          names.add(method.isConstructor() ? type.simpleName() : method.name());
        }
      }
    }
    return names;
  }
}
