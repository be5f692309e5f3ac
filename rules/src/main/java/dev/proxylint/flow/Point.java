package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import org.jspecify.annotations.Nullable;

/**
 * A place that control passes on a path.
 *
 * @param edge by which it goes on from there, if it does
 */
public record Point(Routine routine, Code code, @Nullable Edge edge) {
  public Body body() {
    return routine.body();
  }
}
