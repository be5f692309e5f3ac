package dev.proxylint.checkstyle;

import com.puppycrawl.tools.checkstyle.api.AbstractFileSetCheck;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.ExternalResourceHolder;
import com.puppycrawl.tools.checkstyle.api.FileText;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs proxylint under {@code Checker}, for Java that Checkstyle's own parser refuses. */
public final class ProxyLintFileSetCheck extends AbstractFileSetCheck
    implements ExternalResourceHolder {
  private final Settings.Draft draft = new Settings.Draft();
  private @Nullable Audit audit;

  public ProxyLintFileSetCheck() {
    setFileExtensions("java");
  }

  /** Reports only these rules. */
  public void setSelect(String... rules) {
    draft.select = List.of(rules);
  }

  /** Leaves out these rules. */
  public void setIgnore(String... rules) {
    draft.ignore = List.of(rules);
  }

  /** Folders of the project. They keep Checkstyle's cache in use, and place an IDE's copies. */
  public void setRoots(String... folders) {
    draft.roots = List.of(folders);
  }

  /** Jars and class folders, separated as in a class path. */
  public void setClasspath(String entries) {
    draft.classpath = entries;
  }

  /** Replaces the {@code proxylint.yml} that is found upwards from the sources. */
  public void setConfigFile(String file) {
    draft.configFile = file;
  }

  /** A baseline, whose findings are not reported, in place of that of {@code proxylint.yml}. */
  public void setBaseline(String file) {
    draft.baseline = file;
  }

  @Override
  protected void finishLocalSetup() throws CheckstyleException {
    audit = new Audit(draft.check());
  }

  @Override
  public Set<String> getExternalResourceLocations() {
    return Set.of(audit().cacheKey());
  }

  @Override
  public void beginProcessing(String charset) {
    audit().restart();
  }

  @Override
  protected void processFiltered(File path, FileText file) {
    for (Remark found : audit().remarksOn(file)) {
      Remark remark = found.within(file);
      remark.logAs(this, getConfiguration(), text -> log(remark, file, text));
    }
  }

  @Override
  public void destroy() {
    super.destroy();
    audit().restart();
  }

  private Audit audit() {
    return Objects.requireNonNull(audit, "the module is not configured");
  }

  private void log(Remark remark, FileText file, String text) {
    if (file.size() == 0) {
      log(remark.line(), Remark.KEY, text);
    } else {
      log(remark.line(), remark.column(), Remark.KEY, text);
    }
  }
}
