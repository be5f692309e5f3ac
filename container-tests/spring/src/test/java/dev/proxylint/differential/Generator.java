package dev.proxylint.differential;

import dev.proxylint.differential.Outline.Layer;
import dev.proxylint.differential.Outline.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes the program of a seed. It knows Java, and nothing of what Spring will do. Every line is a
 * whole annotation, field or statement, or opens or closes a block: {@link Reducer} relies on that.
 */
final class Generator {
  private static final List<String> PROPAGATIONS =
      List.of(
          "REQUIRED", "SUPPORTS", "MANDATORY", "REQUIRES_NEW", "NOT_SUPPORTED", "NEVER", "NESTED");

  private final Dice dice;
  private final Outline outline;

  private Generator(long seed) {
    dice = new Dice(seed);
    outline = Outline.draw(dice);
  }

  static Sample sample(long seed) {
    Generator generator = new Generator(seed);
    SortedMap<String, List<String>> types = new TreeMap<>();
    for (String bean : generator.outline.beans()) {
      for (Layer layer : Layer.values()) {
        if (generator.outline.has(bean, layer)) {
          types.put(layer.of(bean), generator.type(bean, layer));
        }
      }
    }
    return new Sample(seed, types);
  }

  private List<String> type(String bean, Layer layer) {
    Set<String> fields = new TreeSet<>();
    List<String> methods = new ArrayList<>();
    outline.declaredIn(bean, layer).forEach(each -> methods.addAll(method(each, layer, fields)));
    List<String> lines = new ArrayList<>(annotation(25));
    lines.add(header(bean, layer));
    lines.addAll(Body.indented(fields));
    lines.addAll(Body.indented(methods));
    lines.add("}");
    return lines;
  }

  private String header(String bean, Layer layer) {
    return switch (layer) {
      case INTERFACE -> "public interface " + layer.of(bean) + " {";
      case BASE -> "public abstract class " + layer.of(bean) + " {";
      case CLASS ->
          "@Service public class "
              + bean
              + (outline.has(bean, Layer.BASE) ? " extends " + Layer.BASE.of(bean) : "")
              + (outline.has(bean, Layer.INTERFACE)
                  ? " implements " + Layer.INTERFACE.of(bean)
                  : "")
              + " {";
    };
  }

  private List<String> method(Operation operation, Layer layer, Set<String> fields) {
    // Advice on a private method is another rule's business.
    int chance = operation.isPrivate() ? 0 : operation.layers().size() > 1 ? 35 : 55;
    List<String> lines = new ArrayList<>(annotation(chance));
    String parameter = operation.parameter().isEmpty() ? "" : operation.parameter() + " value";
    String signature = "void " + operation.name() + "(" + parameter + ")";
    if (layer == operation.home()) {
      lines.add((layer == Layer.INTERFACE ? "default " : operation.access()) + signature + " {");
      lines.add("  " + Sample.WRITE);
      lines.addAll(Body.indented(new Body(dice, outline, operation, fields).lines()));
      lines.add("}");
    } else if (layer == Layer.INTERFACE) {
      lines.add(signature + ";");
    } else {
      // An overridden body calls no bean: Spring never runs it, so it could not judge the call.
      lines.add(
          dice.among(
              "public abstract " + signature + ";",
              "public " + signature + " { " + Sample.WRITE + " }"));
    }
    return lines;
  }

  private List<String> annotation(int chance) {
    if (!dice.percent(chance)) {
      return List.of();
    }
    return List.of(
        dice.percent(25)
            ? "@Transactional"
            : "@Transactional(propagation = Propagation." + dice.among(PROPAGATIONS) + ")");
  }
}
