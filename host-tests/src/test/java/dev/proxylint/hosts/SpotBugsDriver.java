package dev.proxylint.hosts;

import edu.umd.cs.findbugs.FindBugs;
import edu.umd.cs.findbugs.FindBugs2;
import edu.umd.cs.findbugs.TextUICommandLine;
import java.util.List;
import java.util.function.Function;

/** SpotBugs' command line without its {@code System.exit}. Gives the number of logged errors. */
public final class SpotBugsDriver implements Function<List<String>, Integer> {
  @Override
  public Integer apply(List<String> arguments) {
    try (FindBugs2 engine = new FindBugs2()) {
      FindBugs.processCommandLine(
          new TextUICommandLine(), arguments.toArray(String[]::new), engine);
      engine.execute();
      return engine.getErrorCount();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
