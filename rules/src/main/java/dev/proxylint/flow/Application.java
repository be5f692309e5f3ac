package dev.proxylint.flow;

import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A project as its containers would run it: the questions that rules ask. Serves one run. */
public final class Application {
  private final Containers containers;
  private final CallGraph graph;
  private final Transactions transactions;
  private final Effects effects;
  private final EarlierWrites earlierWrites;
  private final Exceptions exceptions;
  private final Tables tables;
  private final Handovers handovers;
  private final Steps steps;
  private final Threads threads;
  private final Guards guards;
  private final Map<JavaClass, List<SelfCall>> selfCalls = new HashMap<>();
  private final Lazy<List<JavaSource>> interesting = new Lazy<>(this::findInteresting);

  public Application(Containers containers) {
    this.containers = containers;
    this.graph = new CallGraph(containers);
    this.transactions = new Transactions(graph);
    this.effects = new Effects();
    this.earlierWrites = new EarlierWrites(effects);
    this.exceptions = new Exceptions(containers.program(), earlierWrites);
    this.tables = new Tables(effects);
    this.handovers = new Handovers(graph);
    this.steps = new Steps(containers.program());
    this.threads = new Threads(graph);
    this.guards = new Guards(graph);
  }

  public Program program() {
    return containers.program();
  }

  public Containers containers() {
    return containers;
  }

  public CallGraph graph() {
    return graph;
  }

  public Transactions transactions() {
    return transactions;
  }

  public Effects effects() {
    return effects;
  }

  public EarlierWrites earlierWrites() {
    return earlierWrites;
  }

  public Exceptions exceptions() {
    return exceptions;
  }

  public Tables tables() {
    return tables;
  }

  public Handovers handovers() {
    return handovers;
  }

  public Steps steps() {
    return steps;
  }

  public Threads threads() {
    return threads;
  }

  public Guards guards() {
    return guards;
  }

  /** The files whose annotations mean something to a container in use. */
  public List<JavaSource> annotatedFiles() {
    Set<String> vocabulary = new TreeSet<>();
    containers.inUse().forEach(container -> vocabulary.addAll(container.vocabulary()));
    return program().filesAnnotated(vocabulary);
  }

  /** Every class that may be a bean or a part of one, and others from the same files. */
  public List<JavaClass> candidates() {
    return program().classesIn(interesting.get());
  }

  /** The calls on {@code this}, in the code of a class, that skip advice. */
  public List<SelfCall> selfCalls(JavaClass type) {
    List<SelfCall> found = selfCalls.get(type);
    if (found == null) {
      found = SelfCall.allIn(graph, type);
      selfCalls.put(type, found);
    }
    return found;
  }

  private List<JavaSource> findInteresting() {
    Set<JavaSource> files = new HashSet<>(annotatedFiles());
    for (Container container : containers.inUse()) {
      container.wiring().definedElsewhere().stream()
          .filter(JavaClass::isInView)
          .forEach(type -> files.add(type.source()));
    }
    // Advice and injection are inherited, and an inner class of a base class is code of the bean.
    for (JavaClass type : program().classesIn(List.copyOf(files))) {
      program().subtypes(type).forEach(heir -> files.add(heir.source()));
      type.ancestors().stream()
          .filter(JavaClass::isInView)
          .forEach(parent -> files.add(parent.source()));
    }
    return program().sources().stream().filter(files::contains).toList();
  }
}
