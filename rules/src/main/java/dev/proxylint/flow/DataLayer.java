package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.model.XmlFile;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Graphs;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCalls;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files from which a database or a transaction boundary can be reached, told from the names
 * that they mention and without a parse. Most of an application lies outside: data objects,
 * validators, formatting. Calls into those have no effects to follow.
 */
public final class DataLayer {
  private static final List<String> MAPPED = List.of("Entity", "Embeddable", "MappedSuperclass");
  private static final List<String> ANNOTATIONS =
      List.of(
          "Transactional",
          "TransactionAttribute",
          "Stateless",
          "Stateful",
          "Singleton",
          "Mapper",
          "Select",
          "Insert",
          "Update",
          "Delete");
  private static final List<String> SUFFIXES =
      List.of("Repository", "Repo", "Mapper", "Dao", "DAO");

  private final Program program;
  private final Lazy<Set<JavaSource>> files = new Lazy<>(this::find);

  DataLayer(Program program) {
    this.program = program;
  }

  public boolean contains(JavaSource file) {
    return files.get().contains(file);
  }

  /** Whether a call, leaving aside the callbacks that it is given, may lead into the layer. */
  boolean mayBeEnteredBy(Body body, Code.Invocation invocation) {
    if (invocation instanceof Code.New creation) {
      return mayHold(body.method().scope().type(creation.type()));
    }
    // What a chain of calls returns is named by the class at its start, or by its arguments.
    Code.Call call = (Code.Call) invocation;
    Code start = call.target();
    while (start instanceof Code.Call inner) {
      if (inner.arguments().stream()
          .anyMatch(
              argument ->
                  !(argument instanceof Code.Literal || argument instanceof Code.Lambda)
                      && mayYield(body, argument))) {
        return true;
      }
      start = inner.target();
    }
    return start == null || mayYield(body, start);
  }

  private boolean mayYield(Body body, Code value) {
    if (value instanceof Code.Invocation call) {
      return mayBeEnteredBy(body, call)
          || call.arguments().stream().anyMatch(argument -> mayYield(body, argument));
    }
    return value instanceof Code.This
        || (!(value instanceof Code.Lambda || value instanceof Code.Literal)
            && mayHold(body.receiverOf(value)));
  }

  private boolean mayHold(Type type) {
    JavaClass raw = type.raw();
    boolean itself =
        raw.isInView()
            ? contains(raw.source())
            : program.libraryCalls().mayLeadToDatabase(raw) || !type.variable().isEmpty();
    return itself || type.arguments().stream().anyMatch(this::mayHold);
  }

  private Set<JavaSource> find() {
    if (program.libraryCalls().hasOwnAccess()) {
      return Set.copyOf(program.sources());
    }
    Set<JavaSource> seeds = new HashSet<>(program.filesAnnotated(ANNOTATIONS));
    LibraryCalls.databaseTypes()
        .forEach(name -> seeds.addAll(program.filesWith(Word.MENTIONED, name)));
    Set<String> mappers = new HashSet<>();
    for (XmlFile file : program.project().xmlFiles()) {
      String namespace = file.root().attribute("namespace");
      mappers.add(namespace.substring(namespace.lastIndexOf('.') + 1));
    }
    Map<Integer, List<JavaSource>> bySupertypeWord = new HashMap<>();
    for (JavaSource source : program.sources()) {
      for (String name : source.typeNames()) {
        bySupertypeWord
            .computeIfAbsent(Word.SUPERTYPE.of(name), key -> new ArrayList<>(1))
            .add(source);
        if (mappers.contains(name) || SUFFIXES.stream().anyMatch(name::endsWith)) {
          seeds.add(source);
        }
      }
    }
    return Graphs.reachable(seeds, file -> leadingTo(file, bySupertypeWord));
  }

  /** The files that use a file's classes, and those of its supertypes. */
  private List<JavaSource> leadingTo(
      JavaSource file, Map<Integer, List<JavaSource>> bySupertypeWord) {
    List<JavaSource> found = new ArrayList<>();
    // An entity reaches the database only through what it is handed, by code that has it anyway.
    Word use =
        MAPPED.stream().anyMatch(name -> file.has(Word.ANNOTATION, name))
                && !file.has(Word.PACKAGE, "io.quarkus")
            ? Word.SUPERTYPE
            : Word.MENTIONED;
    file.typeNames()
        .forEach(
            name ->
                found.addAll(
                    program.filesWith(
                        Character.isLowerCase(name.charAt(0)) ? Word.SUPERTYPE : use, name)));
    for (int i = 0; i < file.wordCount() && use == Word.MENTIONED; i++) {
      found.addAll(bySupertypeWord.getOrDefault(file.word(i), List.of()));
    }
    return found;
  }
}
