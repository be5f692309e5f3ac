package dev.proxylint.flow;

import dev.proxylint.resolve.JavaClass;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which tables code touches, as far as the repository, entity or SQL text tells. */
public final class Tables {
  private static final Pattern TABLE =
      Pattern.compile("(?i)\\b(?:from|into|update|join)\\s+[`\"]?([\\w.]+)");

  private final Effects effects;
  private final Reach<Touch> reach = new Reach<>(this::define);

  /** The name is empty if the table is not known. */
  private record Touch(String name, boolean writes) {}

  Tables(Effects effects) {
    this.effects = effects;
  }

  /** Whether one routine may read a table that another writes. */
  public boolean mayReadWritesOf(Routine reader, Routine writer) {
    Set<String> written =
        reach.of(writer).keySet().stream()
            .filter(Touch::writes)
            .map(Touch::name)
            .collect(Collectors.toSet());
    return reach.of(reader).keySet().stream()
        .anyMatch(
            touch -> touch.name.isEmpty() || written.contains("") || written.contains(touch.name));
  }

  private void define(Routine routine, Reach.Sink<Touch> sink) {
    routine.handovers().forEach(edge -> sink.inherit(edge.to(), edge.hop(), touch -> touch));
    for (CallSite call : routine.calls()) {
      JavaClass receiver = call.callee().receiver().raw();
      boolean isRepository =
          receiver.isInView()
              && receiver.isInterface()
              && (call.access() != null
                  || call.edges().stream().anyMatch(edge -> edge.to().self().isInterface()));
      if (isRepository || call.access() != null) {
        List<String> names = isRepository ? List.of(receiver.name()) : namesIn(call);
        effects
            .at(routine, call.invocation())
            .all(access -> true)
            .forEach(
                (access, trail) ->
                    names.forEach(name -> sink.add(new Touch(name, access.writes()), trail)));
      } else {
        call.edges().forEach(edge -> sink.inherit(edge.to(), edge.hop(), touch -> touch));
      }
    }
  }

  private static List<String> namesIn(CallSite call) {
    String sql =
        call.arguments().isEmpty() ? null : call.body().constant(call.arguments().get(0)).string();
    List<String> names =
        TABLE
            .matcher(sql == null ? "" : sql)
            .results()
            .map(found -> found.group(1).toLowerCase(Locale.ROOT))
            .toList();
    return names.isEmpty() ? List.of("") : names;
  }
}
