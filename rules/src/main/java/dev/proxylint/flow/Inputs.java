package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaMethod;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Which values on a path of calls come from the parameters of the method where it starts. */
public final class Inputs {
  private final Set<Variable> internal = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /** Whether a value is made of an input, in any way. */
  public boolean reach(Body body, Code value) {
    return reach(body, value, Collections.newSetFromMap(new IdentityHashMap<>(2)));
  }

  /** Hands arguments on, and returns the positions of those that no input reaches. */
  BitSet pass(Edge edge) {
    BitSet own = new BitSet();
    if (edge.to().isLambda()) {
      return own;
    }
    Body body = edge.from().body();
    List<Code> arguments = edge.arguments();
    JavaMethod target = edge.to().method();
    for (int i = 0; i < arguments.size() && arguments.size() == target.parameters().size(); i++) {
      own.set(i, !reach(body, arguments.get(i)));
    }
    target.parameters().forEach(internal::remove);
    own.stream().mapToObj(target.parameters()::get).forEach(internal::add);
    return own;
  }

  private boolean reach(Body body, Code value, Set<Variable> seen) {
    if (!(value instanceof Code.Local local)) {
      return value.parts().stream().anyMatch(part -> reach(body, part, seen));
    }
    Variable variable = local.variable();
    Body home = body.declaring(variable);
    return seen.add(variable)
        && ((home.isParameter(variable) && !internal.contains(variable))
            || home.valuesOf(variable).stream().anyMatch(each -> reach(home, each, seen)));
  }
}
