package dev.proxylint.flow;

import dev.proxylint.container.Rollback;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a call throws by itself, where the code behind it is not in view. */
final class CallFailures {
  /** Declared by the JDK, but not thrown for the arguments that programs give. */
  private static final Set<String> FORMAL =
      Set.of(
          "UnsupportedEncodingException",
          "NoSuchAlgorithmException",
          "CloneNotSupportedException",
          "Throwable");

  private static final Pattern IN_MEMORY =
      Pattern.compile("java\\.io\\.(ByteArray|CharArray|String).*");
  private static final int MAX_WRAPPERS = 4;

  private CallFailures() {}

  static List<Thrown> of(CallSite call) {
    Program program = call.routine().self().program();
    Access access = call.access();
    JavaMethod method = call.callee().method();
    List<Thrown> found = new ArrayList<>(0);
    if (!call.callee().library().thrown().isEmpty()) {
      found.add(new Thrown(program.library(call.callee().library().thrown()), false, false, false));
    }
    if (access != null && access.writes() && !Entities.savesManaged(call)) {
      // A JPA provider marks the transaction itself; Spring Data's proxy does so and translates.
      boolean provider =
          access.store() == LibraryCall.Store.JPA
              && !call.callee().receiver().isA("org.springframework.data.repository.Repository");
      boolean dooms =
          access.relation() == Access.Relation.JOINED
              && (access.store() == LibraryCall.Store.JPA
                  || access.demarcated() != Access.Demarcation.NOBODY);
      found.add(
          new Thrown(
              program.library(
                  provider
                      ? "jakarta.persistence.PersistenceException"
                      : "org.springframework.dao.DataAccessException"),
              true,
              false,
              dooms));
    }
    if (method != null
        && !method.decl().thrown().isEmpty()
        && !method.owner().isInView()
        && !call.name().equals("orElseThrow")
        && !worksInMemory(call)
        && call.routine().handoversAt(call.invocation()).isEmpty()) {
      method.thrown().stream()
          .filter(type -> Rollback.isChecked(type) && !FORMAL.contains(type.simpleName()))
          .forEach(type -> found.add(new Thrown(type, false, false, false)));
    }
    if (method != null
        && !method.decl().thrown().isEmpty()
        && method.owner().isInView()
        && isPort(call, method)) {
      method.thrown().stream()
          .filter(type -> type.isInView() && Rollback.isChecked(type))
          .forEach(type -> found.add(new Thrown(type, false, false, false)));
    }
    if (call.name().equals("orElseThrow")
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Code.Lambda supplier
        && supplier.body() instanceof Code.Exit result) {
      JavaClass type = call.body().typeOf(result.value()).raw();
      if (type.isA("java.lang.Throwable")) {
        found.add(new Thrown(type, false, false, false));
      }
    }
    return found;
  }

  /** An interface that a library implements, such as a remote client, throws what it declares. */
  private static boolean isPort(CallSite call, JavaMethod method) {
    return method.isAbstract()
        && call.access() == null
        && method.owner().isInterface()
        && method.owner().program().subtypes(method.owner()).isEmpty();
  }

  /** Whether a call on a stream has no device that could fail. */
  private static boolean worksInMemory(CallSite call) {
    return isInMemory(call.body(), call.target() != null ? call.target() : call.invocation(), 0);
  }

  private static boolean isInMemory(Body body, Code stream, int depth) {
    JavaClass type = body.typeOf(stream).raw();
    return IN_MEMORY.matcher(type.name()).matches()
        || (depth < MAX_WRAPPERS
            && (type.isA("java.io.OutputStream") || type.isA("java.io.Writer"))
            && body.origins(stream).stream()
                .allMatch(
                    origin ->
                        origin instanceof Code.New wrapper
                            && !wrapper.arguments().isEmpty()
                            && isInMemory(body, wrapper.arguments().get(0), depth + 1)));
  }
}
