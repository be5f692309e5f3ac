package dev.proxylint.spotbugs;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.report.RulePages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the files that describe the plugin to SpotBugs. Runs in the build; not in the jar. */
public final class PluginDescriptor {
  private record Pattern(String type, Severity severity, String summary, String html) {
    String category() {
      return severity == Severity.INFO ? "BAD_PRACTICE" : "CORRECTNESS";
    }

    /** SpotBugs adds 0, 2 or 5 for the priority, which gives ranks 5, 9 and 17. */
    int rank() {
      return switch (severity) {
        case ERROR -> 5;
        case WARNING -> 7;
        case INFO -> 12;
      };
    }
  }

  private static final String DETECTOR = "dev.proxylint.spotbugs.ProxyLintDetector";

  private PluginDescriptor() {}

  /** Takes the folder to write to and the plugin's version. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<Pattern> patterns = patterns();
    Files.writeString(folder.resolve("findbugs.xml"), plugin(patterns, arguments[1]));
    Files.writeString(folder.resolve("messages.xml"), messages(patterns));
    Files.writeString(
        folder.resolve("bugrank.txt"),
        join(patterns, "", pattern -> pattern.rank() + " BugPattern " + pattern.type() + "\n"));
  }

  private static List<Pattern> patterns() {
    List<Pattern> patterns = new ArrayList<>();
    for (RuleId rule : RuleId.values()) {
      // SpotBugs puts its own heading above the details.
      String html = RulePages.html(rule).replaceFirst("<h1>.*</h1>", "");
      String summary = rule.summary().replace("`", "");
      patterns.add(new Pattern(BugPatterns.of(rule), rule.severity(), summary, html));
    }
    patterns.add(
        new Pattern(
            BugPatterns.FAILED,
            Severity.ERROR,
            "proxylint could not finish, so findings may be missing.",
            "<p>The message gives the cause, such as a mistake in <code>proxylint.yml</code>."
                + " The class that it is reported on has no part in it.</p>"));
    return patterns;
  }

  private static String plugin(List<Pattern> patterns, String version) {
    String declarations =
        join(
            patterns,
            "\n",
            pattern ->
                "  <BugPattern type=\"%s\" abbrev=\"%s\" category=\"%s\"/>"
                    .formatted(pattern.type(), BugPatterns.CODE, pattern.category()));
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <FindbugsPlugin pluginid="dev.proxylint" provider="proxylint" version="%s" defaultenabled="true">
          <Detector class="%s" reports="%s"/>
        %s
        </FindbugsPlugin>
        """
        .formatted(version, DETECTOR, join(patterns, ",", Pattern::type), declarations);
  }

  private static String messages(List<Pattern> patterns) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <MessageCollection>
          <Plugin>
            <ShortDescription>proxylint</ShortDescription>
            <Details>Finds bugs that hide behind container proxies in Spring, CDI, EJB and Guice code.</Details>
          </Plugin>
          <Detector class="%s">
            <Details>Runs every rule of proxylint on the sources of the analysed classes.</Details>
          </Detector>
        %s  <BugCode abbrev="%s">Container proxies</BugCode>
        </MessageCollection>
        """
        .formatted(DETECTOR, join(patterns, "", PluginDescriptor::message), BugPatterns.CODE);
  }

  /** Every bug carries its text as the annotation after its class. */
  private static String message(Pattern pattern) {
    return """
          <BugPattern type="%s">
            <ShortDescription>%s</ShortDescription>
            <LongDescription>{1}</LongDescription>
            <Details>%s</Details>
          </BugPattern>
        """
        .formatted(pattern.type(), escape(pattern.summary()), escape(pattern.html()));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String join(
      List<Pattern> patterns, String separator, Function<Pattern, String> text) {
    return patterns.stream().map(text).collect(Collectors.joining(separator));
  }
}
