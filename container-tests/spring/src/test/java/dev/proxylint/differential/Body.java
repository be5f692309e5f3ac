package dev.proxylint.differential;

import dev.proxylint.differential.Outline.Layer;
import dev.proxylint.differential.Outline.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Writes the statements of one method. There are no branches, so a run reaches every call. */
final class Body {
  private static final String THIS = "this";

  private final Dice dice;
  private final Outline outline;
  private final Operation caller;
  private final Set<String> fields;
  private int variables;

  /** Adds to {@code fields} the declarations that the statements need. */
  Body(Dice dice, Outline outline, Operation caller, Set<String> fields) {
    this.dice = dice;
    this.outline = outline;
    this.caller = caller;
    this.fields = fields;
  }

  static List<String> indented(Collection<String> lines) {
    return lines.stream().map(line -> "  " + line).toList();
  }

  List<String> lines() {
    return statements(dice.between(1, 3), 0, THIS);
  }

  private List<String> statements(int count, int depth, String self) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lines.addAll(depth < 2 && dice.percent(30) ? block(depth + 1, self) : call(self));
    }
    return lines;
  }

  private List<String> block(int depth, String self) {
    boolean anonymous = dice.percent(15);
    String inner = anonymous ? caller.home().of(caller.bean()) + ".this" : self;
    List<String> body = statements(dice.between(1, 2), depth, inner);
    if (body.isEmpty()) {
      return body;
    }
    String wrapper = anonymous ? runnable("new Runnable() { public void run() {\n}}") : lambda();
    List<String> lines = new ArrayList<>(wrapper.lines().toList());
    lines.addAll(lines.size() - 1, indented(body));
    return lines;
  }

  /** Lines that run a block, which goes before the last of them. */
  private String lambda() {
    String name = "v" + ++variables;
    return switch (dice.between(0, hasFields() ? 5 : 1)) {
      case 0 ->
          dice.among("List.of(1).forEach(", "Optional.of(1).ifPresent(") + name + " -> {\n});";
      case 1, 2, 3 -> runnable("() -> {\n}");
      case 4 ->
          field("TransactionTemplate", "template") + ".executeWithoutResult(" + name + " -> {\n});";
      default ->
          """
          TransactionTemplate %1$s = new TransactionTemplate(%2$s);
          %1$s.setPropagationBehavior(TransactionDefinition.PROPAGATION_%3$s);
          %1$s.executeWithoutResult(%1$sStatus -> {
          });"""
              .formatted(
                  name,
                  field("PlatformTransactionManager", "manager"),
                  dice.among("REQUIRED", "REQUIRES_NEW", "NOT_SUPPORTED", "SUPPORTS", "NESTED"));
    };
  }

  private String runnable(String task) {
    String name = "task" + ++variables;
    String declared = "Runnable " + name + " = " + task + "; ";
    return switch (dice.between(0, hasFields() ? 4 : 0)) {
      case 0 -> declared + name + ".run();";
      case 1 -> declared + executor() + ".execute(" + name + ");";
      case 2 -> "CompletableFuture.runAsync(" + task + ", " + executor() + ");";
      default -> executor() + ".execute(" + task + ");";
    };
  }

  private List<String> call(String self) {
    boolean injected = hasFields() && dice.percent(45);
    List<Operation> callees =
        outline.operations().stream()
            .filter(caller::mayCall)
            .filter(callee -> injected ? !outline.hasPrivateOverload(callee) : isOwn(callee))
            .toList();
    if (callees.isEmpty()) {
      return List.of();
    }
    Operation callee = dice.among(callees);
    return List.of(invocation(injected ? injected(callee) : own(callee, self), callee, self));
  }

  private boolean isOwn(Operation callee) {
    return callee.bean().equals(caller.bean()) && callee.isMemberOf(caller.home());
  }

  /** The receiver of a call on this bean. Empty if it is left out. */
  private String own(Operation callee, String self) {
    // With an overload in between, `super` could pick a method that is abstract or overridden.
    boolean inherited =
        self.equals(THIS)
            && caller.home() == Layer.CLASS
            && outline.declaredIn(caller.bean(), Layer.BASE).stream()
                .filter(each -> each.name().equals(callee.name()))
                .toList()
                .equals(List.of(callee))
            && callee.home() == Layer.BASE;
    return inherited && dice.percent(40) ? "super" : dice.among("", "", self);
  }

  private String injected(Operation callee) {
    List<Layer> layers = Arrays.stream(Layer.values()).filter(callee::isMemberOf).toList();
    String type = dice.among(layers).of(callee.bean());
    return switch (dice.between(0, 3)) {
      case 0 -> field("@Lazy " + type, "lazy" + type);
      case 1 -> field("ObjectProvider<" + type + ">", "providerOf" + type) + ".getObject()";
      default -> field(type, "the" + type);
    };
  }

  private String invocation(String receiver, Operation callee, String self) {
    String argument = argument(callee.parameter());
    String reference = (receiver.isEmpty() ? self : receiver) + "::" + callee.name();
    if (argument.equals("\"a\"") && dice.percent(25)) {
      return "List.of(\"a\").forEach(" + reference + ");";
    }
    if (argument.isEmpty() && dice.percent(15)) {
      return runnable(reference);
    }
    return (receiver.isEmpty() ? "" : receiver + ".") + callee.name() + "(" + argument + ");";
  }

  /** A value that fits the parameter, and may fit another overload better. */
  private String argument(String parameter) {
    return switch (parameter) {
      case "" -> "";
      case "int", "Integer" -> dice.among("1", "Integer.valueOf(1)");
      case "long" -> dice.among("1", "1L");
      case "String" -> "\"a\"";
      case "CharSequence" -> dice.among("\"a\"", "new StringBuilder()");
      default -> dice.among("\"a\"", "1", "new Object()");
    };
  }

  private String executor() {
    return field("Executor", "executor");
  }

  private boolean hasFields() {
    return caller.home() != Layer.INTERFACE;
  }

  private String field(String type, String name) {
    fields.add("@Autowired private " + type + " " + name + ";");
    return name;
  }
}
