package dev.proxylint.flow;

import dev.proxylint.container.Container;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.XmlElement;
import dev.proxylint.model.XmlFile;
import dev.proxylint.resolve.Callee;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the calls that read or write a database. */
final class Database {
  private static final int MAX_CHAIN = 12;
  private static final String DATA = "org.springframework.data.";
  private static final String MYBATIS = "org.apache.ibatis.annotations.";
  private static final Pattern CHANGES =
      Pattern.compile("(?is)\\s*(insert|update|delete|merge|replace|truncate)\\b.*");
  private static final Pattern OTHER_STORES =
      Pattern.compile(
          "(?i).*\\.(mongodb|elasticsearch|redis|keyvalue|cassandra|reactive|r2dbc|couchbase|solr|ldap)\\..*");

  private final Program program;
  private final Lazy<Map<String, XmlElement>> mappers = new Lazy<>(this::findMappers);

  Database(Program program) {
    this.program = program;
  }

  @Nullable Access accessOf(CallSite call) {
    Callee callee = call.callee();
    LibraryCall library = callee.library();
    JavaMethod method = callee.method();
    boolean declared =
        method != null
            && method.owner().isInView()
            && method.owner().isInterface()
            && method.isAbstract();
    if (callee.receiver().raw().isInterface()
        && callee.receiver().isA(DATA + "repository.Repository")) {
      return method != null && method.hasCode()
          ? null
          : springData(call, callee.receiver(), declared ? method : null);
    }
    JavaClass behind =
        method != null && declared ? repositoryBehind(callee.receiver().raw()) : null;
    if (method != null && behind != null) {
      JavaMethod redeclared = behind.members().implementationOf(method);
      return redeclared.hasCode() ? null : springData(call, behind.thisType(), redeclared);
    }
    Boolean writes =
        (method != null && declared) ? mapperStatement(callee.receiver().raw(), method) : null;
    if (writes != null) {
      return plain(call, writes, LibraryCall.Store.JDBC);
    }
    boolean isQuery = library.role() == LibraryCall.Role.READ && call.name().startsWith("query");
    if ((isQuery || library.role() == LibraryCall.Role.SQL) && !call.arguments().isEmpty()) {
      Code sql =
          call.body().origins(call.arguments().get(0)).stream().findFirst().orElse(Code.NOTHING);
      String start =
          call.body()
              .constant(
                  sql instanceof Code.Operation sum && !sum.operands().isEmpty()
                      ? sum.operands().get(0)
                      : sql)
              .string();
      boolean changes = start != null && CHANGES.matcher(start).matches();
      return changes || isQuery ? plain(call, changes, library.store()) : null;
    }
    return library.touchesDatabase()
        ? plain(call, library.role() == LibraryCall.Role.WRITE, library.store())
        : null;
  }

  /** The Spring Data interface that is the only implementation of a plain one, or null. */
  private @Nullable JavaClass repositoryBehind(JavaClass port) {
    List<JavaClass> heirs = port.isInView() ? program.subtypes(port) : List.of();
    return heirs.size() == 1
            && heirs.get(0).isInterface()
            && heirs.get(0).isA(DATA + "repository.Repository")
        ? heirs.get(0)
        : null;
  }

  private @Nullable Access springData(
      CallSite call, Type repository, @Nullable JavaMethod declared) {
    LibraryCall library =
        call.callee().library().touchesDatabase()
            ? call.callee().library()
            : program.libraryCalls().find(repository.raw(), call.name());
    JavaClass entity =
        repository.as(program.library(DATA + "repository.Repository")).argument(0).raw();
    boolean elsewhere =
        Stream.concat(
                repository.raw().ancestors().stream(),
                entity.marks().direct().stream().map(Mark::type))
            .anyMatch(type -> !type.isInView() && OTHER_STORES.matcher(type.name()).matches());
    // A fragment interface is implemented by the project, and its code says what it does.
    boolean fragment = declared != null && isOfFragment(repository, declared);
    if (elsewhere
        || (fragment && !call.edges().isEmpty())
        || (declared == null && !library.touchesDatabase())) {
      return null;
    }
    List<String> marks =
        declared == null
            ? List.of()
            : declared.marks().direct().stream().map(mark -> mark.written().simpleName()).toList();
    boolean writes =
        marks.contains("Modifying")
            || (!marks.contains("Query") && library.role() == LibraryCall.Role.WRITE);
    boolean jpa =
        repository.isA(DATA + "jpa.repository.JpaRepository")
            || entity.marks().has("jakarta.persistence.Entity");
    Mark boundary =
        declared == null
            ? null
            : declared.marks().find(List.of(Transaction.SPRING, Transaction.JTA)).orElse(null);
    boolean separate =
        boundary != null && boundary.value("propagation", "value").symbol().equals("REQUIRES_NEW");
    return new Access(
        writes,
        jpa ? LibraryCall.Store.JPA : LibraryCall.Store.JDBC,
        separate ? Access.Relation.OWN : Access.Relation.JOINED,
        declared == null || boundary != null
            ? Access.Demarcation.LIBRARY
            : Access.Demarcation.NOBODY,
        false,
        "",
        call.name().equals("flush"));
  }

  /** Whether the statement behind a MyBatis mapper's method writes; null if it has none. */
  private @Nullable Boolean mapperStatement(JavaClass receiver, JavaMethod method) {
    for (Mark mark : method.marks().direct()) {
      String name = mark.written().simpleName();
      if (mark.is(MYBATIS + name) && name.matches("(Insert|Update|Delete|Select)(Provider)?")) {
        return !name.startsWith("Select");
      }
    }
    for (JavaClass type : receiver.ancestors()) {
      XmlElement mapper = mappers.get().get(type.name());
      for (XmlElement statement : mapper == null ? List.<XmlElement>of() : mapper.children()) {
        if (statement.attribute("id").equals(method.name())
            && statement.name().matches("insert|update|delete|select")) {
          return !statement.name().equals("select");
        }
      }
    }
    return null;
  }

  private Map<String, XmlElement> findMappers() {
    Map<String, XmlElement> found = new HashMap<>();
    for (XmlFile file : program.project().xmlFiles()) {
      if (file.root().name().equals("mapper")) {
        found.putIfAbsent(file.root().attribute("namespace"), file.root());
      }
    }
    return found;
  }

  /** Whether a call is made on a connection or session that its own method has opened. */
  private static boolean isOnOwnConnection(CallSite call) {
    Container container = call.routine().container();
    Code at =
        container == null || container.interception().enlistsOwnConnections()
            ? null
            : call.target();
    for (int steps = 0; at != null && steps < MAX_CHAIN; steps++) {
      List<Code> origins =
          call.body().origins(at).stream()
              .filter(origin -> !(origin instanceof Code.Literal))
              .toList();
      if (origins.isEmpty() || !(origins.get(0) instanceof Code.Call link)) {
        return false;
      }
      if (call.body().callee(link).library().role() == LibraryCall.Role.CONNECT) {
        return true;
      }
      at = link.target();
    }
    return false;
  }

  /** Whether a repository has a method from an interface that the project implements. */
  static boolean isOfFragment(Type receiver, JavaMethod method) {
    return receiver.isA(DATA + "repository.Repository")
        && !method.owner().isA(DATA + "repository.Repository");
  }

  private static @Nullable Access plain(CallSite call, boolean writes, LibraryCall.Store store) {
    Injection client =
        (call.callee().receiver().raw().isInView() || store != LibraryCall.Store.JDBC)
            ? null
            : call.injection();
    return isOnOwnConnection(call)
            || (client != null
                && client.holder().container().interception().isUnmanagedClient(client))
        ? null
        : new Access(
            writes,
            store,
            Access.Relation.JOINED,
            Access.Demarcation.NOBODY,
            false,
            "",
            call.name().equals("flush"));
  }
}
