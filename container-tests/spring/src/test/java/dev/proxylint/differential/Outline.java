package dev.proxylint.differential;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The beans of a program and their methods, before annotations and bodies are chosen. */
record Outline(List<Operation> operations) {
  private static final List<String> BEANS = List.of("Orders", "Stock", "Billing");
  // A method calls only names that come later, so no program recurses, whatever overload is taken.
  private static final List<String> NAMES =
      List.of("place", "check", "price", "store", "ship", "audit");
  private static final List<String> PARAMETERS =
      List.of("", "", "", "int", "long", "Integer", "String", "CharSequence", "Object");

  /** The types that make up one bean. */
  enum Layer {
    INTERFACE("Api"),
    BASE("Base"),
    CLASS("");

    private final String suffix;

    Layer(String suffix) {
      this.suffix = suffix;
    }

    String of(String bean) {
      return bean + suffix;
    }
  }

  /**
   * One method of a bean.
   *
   * @param parameter the type of its only parameter, or empty
   * @param home the layer that has its body
   * @param layers the layers that declare it
   */
  record Operation(
      String bean, String name, String parameter, String access, Layer home, Set<Layer> layers) {
    boolean isPrivate() {
      return access.equals("private ");
    }

    boolean mayCall(Operation callee) {
      return NAMES.indexOf(name) < NAMES.indexOf(callee.name);
    }

    boolean isMemberOf(Layer layer) {
      return layers.contains(layer) || layer == Layer.CLASS && !isPrivate();
    }
  }

  static Outline draw(Dice dice) {
    Map<String, Operation> bySignature = new LinkedHashMap<>();
    for (String bean : BEANS.subList(0, dice.between(1, BEANS.size()))) {
      boolean hasInterface = dice.percent(40);
      boolean hasBase = dice.percent(40);
      for (int left = dice.between(2, 6); left > 0; left--) {
        Operation drawn = operation(dice, bean, hasInterface, hasBase);
        bySignature.putIfAbsent(bean + drawn.name() + drawn.parameter(), drawn);
      }
    }
    return new Outline(List.copyOf(bySignature.values()));
  }

  private static Operation operation(
      Dice dice, String bean, boolean hasInterface, boolean hasBase) {
    Layer home = Layer.CLASS;
    if (hasBase && dice.percent(35)) {
      home = Layer.BASE;
    } else if (hasInterface && dice.percent(20)) {
      home = Layer.INTERFACE;
    }
    Set<Layer> layers = EnumSet.of(home);
    if (home == Layer.CLASS && hasInterface && dice.percent(60)) {
      layers.add(Layer.INTERFACE);
    }
    if (home == Layer.CLASS && hasBase && dice.percent(35)) {
      layers.add(Layer.BASE);
    }
    String access =
        layers.size() > 1 || home == Layer.INTERFACE
            ? "public "
            : dice.among("public ", "public ", "public ", "private ", "private ", "protected ", "");
    return new Operation(bean, dice.among(NAMES), dice.among(PARAMETERS), access, home, layers);
  }

  List<String> beans() {
    return operations.stream().map(Operation::bean).distinct().toList();
  }

  List<Operation> declaredIn(String bean, Layer layer) {
    return operations.stream()
        .filter(each -> each.bean().equals(bean) && each.layers().contains(layer))
        .toList();
  }

  boolean has(String bean, Layer layer) {
    return layer == Layer.CLASS || !declaredIn(bean, layer).isEmpty();
  }

  /** Called on a proxy, a private overload would run on the proxy's empty fields. */
  boolean hasPrivateOverload(Operation operation) {
    return operations.stream()
        .anyMatch(
            each ->
                each.isPrivate()
                    && each.bean().equals(operation.bean())
                    && each.name().equals(operation.name()));
  }
}
