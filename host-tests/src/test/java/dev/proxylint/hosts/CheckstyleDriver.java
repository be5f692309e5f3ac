package dev.proxylint.hosts;

import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.PropertiesExpander;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.AuditListener;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * One {@code Checker}: it accepts a configuration, audits files as often as asked, and runs to shut
 * down. An event is a file that was started, or the fields of a violation.
 */
public final class CheckstyleDriver
    implements BiConsumer<Path, Properties>,
        Function<List<File>, List<List<String>>>,
        Runnable,
        AuditListener {
  private final Checker checker = new Checker();
  private final List<List<String>> events = new ArrayList<>();

  @Override
  public void accept(Path configuration, Properties variables) {
    try {
      checker.setModuleClassLoader(Checker.class.getClassLoader());
      checker.configure(
          ConfigurationLoader.loadConfiguration(
              configuration.toString(), new PropertiesExpander(variables)));
      checker.addListener(this);
    } catch (CheckstyleException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public List<List<String>> apply(List<File> files) {
    events.clear();
    try {
      checker.process(files);
    } catch (CheckstyleException e) {
      throw new IllegalStateException(e);
    }
    return List.copyOf(events);
  }

  @Override
  public void run() {
    checker.destroy();
  }

  @Override
  public void fileStarted(AuditEvent event) {
    events.add(List.of(event.getFileName()));
  }

  @Override
  public void addError(AuditEvent event) {
    events.add(
        List.of(
            event.getFileName(),
            String.valueOf(event.getLine()),
            String.valueOf(event.getColumn()),
            event.getSeverityLevel().getName(),
            String.valueOf(event.getModuleId()),
            event.getMessage()));
  }

  @Override
  public void addException(AuditEvent event, Throwable cause) {
    throw new IllegalStateException(cause);
  }

  @Override
  public void auditStarted(AuditEvent event) {}

  @Override
  public void auditFinished(AuditEvent event) {}

  @Override
  public void fileFinished(AuditEvent event) {}
}
