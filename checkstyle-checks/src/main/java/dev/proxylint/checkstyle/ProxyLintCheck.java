package dev.proxylint.checkstyle;

import com.puppycrawl.tools.checkstyle.api.AbstractCheck;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.DetailAST;
import com.puppycrawl.tools.checkstyle.api.ExternalResourceHolder;
import com.puppycrawl.tools.checkstyle.api.FileText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs proxylint under {@code TreeWalker}, where all of Checkstyle's filters apply. */
public final class ProxyLintCheck extends AbstractCheck implements ExternalResourceHolder {
  private final Settings.Draft draft = new Settings.Draft();
  private @Nullable Audit audit;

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
  public int[] getDefaultTokens() {
    return getRequiredTokens();
  }

  @Override
  public int[] getAcceptableTokens() {
    return getRequiredTokens();
  }

  @Override
  public int[] getRequiredTokens() {
    return new int[0];
  }

  // Its successor, getFilePath(), is missing from Checkstyle 9.3.
  @SuppressWarnings("deprecation")
  @Override
  public void beginTree(@Nullable DetailAST root) {
    FileText file = getFileContents().getText();
    for (Remark found : audit().remarksOn(file)) {
      Remark remark = found.within(file);
      remark.logAs(this, getConfiguration(), text -> log(remark, file, root, text));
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

  private void log(Remark remark, FileText file, @Nullable DetailAST root, String text) {
    if (root == null) {
      log(remark.line(), Remark.KEY, text);
      return;
    }
    // XPath suppressions match only a violation that was logged on a node.
    int column = file.get(remark.line() - 1).codePointCount(0, remark.column());
    DetailAST node = nodeAt(root, remark.line(), column);
    if (node == null) {
      log(remark.line(), remark.column(), Remark.KEY, text);
    } else {
      log(node, Remark.KEY, text);
    }
  }

  /** The deepest node that starts at a position. */
  private static @Nullable DetailAST nodeAt(DetailAST root, int line, int column) {
    DetailAST found = null;
    Deque<DetailAST> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      DetailAST node = open.remove();
      if (node.getLineNo() == line && node.getColumnNo() == column) {
        found = node;
      }
      for (DetailAST child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        open.add(child);
      }
    }
    return found;
  }
}
