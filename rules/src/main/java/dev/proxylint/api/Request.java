package dev.proxylint.api;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What to lint, and how. Immutable: each {@code with} method returns a changed copy. */
public final class Request {
  private List<Path> paths;
  private List<Path> roots = List.of();
  private List<Path> classpath = List.of();
  private List<ResolvedModule> modules = List.of();
  private Map<Path, String> texts = Map.of();
  private Set<RuleId> rules = Set.of(RuleId.values());
  private @Nullable Path configFile;
  private @Nullable Charset encoding;
  private boolean includeTests;
  private boolean verbose;
  private boolean fixes;
  private boolean diskUnchanged;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = (step, done, total) -> {};
  private BooleanSupplier cancelled = () -> false;

  private Request(List<Path> paths) {
    this.paths = paths;
  }

  /** Reports on these files and folders. Each is judged within the project that holds it. */
  public static Request of(List<Path> paths) {
    return new Request(absolute(paths));
  }

  /** Reports on other files and folders, with everything else the same. */
  public Request withPaths(List<Path> value) {
    return changed(copy -> copy.paths = absolute(value));
  }

  /** Further folders to read but not to report on, beside the projects that hold the paths. */
  public Request withRoots(List<Path> value) {
    return changed(copy -> copy.roots = absolute(value));
  }

  /** Jars and class folders from which supertypes and annotations are read. */
  public Request withClasspath(List<Path> value) {
    return changed(copy -> copy.classpath = absolute(value));
  }

  /** What the build tool has resolved. */
  public Request withModules(List<ResolvedModule> value) {
    return changed(copy -> copy.modules = List.copyOf(value));
  }

  /** Unsaved text that replaces what is on disk. The file need not exist. */
  public Request withTexts(Map<Path, String> value) {
    Map<Path, String> byPath = new HashMap<>();
    value.forEach((path, text) -> byPath.put(path.toAbsolutePath().normalize(), text));
    return changed(copy -> copy.texts = Map.copyOf(byPath));
  }

  /** Runs only these rules, less those that the configuration switches off. */
  public Request withRules(Set<RuleId> value) {
    return changed(copy -> copy.rules = Set.copyOf(value));
  }

  /** Uses this file in place of the {@code proxylint.yml} found upwards from the first path. */
  public Request withConfigFile(Path value) {
    return changed(copy -> copy.configFile = value.toAbsolutePath().normalize());
  }

  /** The character set of sources without a byte-order mark, in place of the detected one. */
  public Request withEncoding(Charset value) {
    return changed(copy -> copy.encoding = value);
  }

  public Request withIncludeTests(boolean value) {
    return changed(copy -> copy.includeTests = value);
  }

  /** Fills {@link Result#remarks()}. */
  public Request withVerbose(boolean value) {
    return changed(copy -> copy.verbose = value);
  }

  /** Fills {@link Finding#fixes()}. */
  public Request withFixes(boolean value) {
    return changed(copy -> copy.fixes = value);
  }

  /** Promises that only unsaved texts changed since the linter's last run: no folder is walked. */
  public Request withDiskUnchanged(boolean value) {
    return changed(copy -> copy.diskUnchanged = value);
  }

  /** How many threads may work. The result does not depend on it. */
  public Request withThreads(int value) {
    return changed(copy -> copy.threads = Math.max(1, value));
  }

  public Request withProgress(Progress value) {
    return changed(copy -> copy.progress = value);
  }

  /** Polled during the run, which is given up once this is true. */
  public Request withCancelled(BooleanSupplier value) {
    return changed(copy -> copy.cancelled = value);
  }

  public List<Path> paths() {
    return paths;
  }

  public List<Path> roots() {
    return roots;
  }

  public List<Path> classpath() {
    return classpath;
  }

  public List<ResolvedModule> modules() {
    return modules;
  }

  public Map<Path, String> texts() {
    return texts;
  }

  public Set<RuleId> rules() {
    return rules;
  }

  public @Nullable Path configFile() {
    return configFile;
  }

  public @Nullable Charset encoding() {
    return encoding;
  }

  public boolean includeTests() {
    return includeTests;
  }

  public boolean verbose() {
    return verbose;
  }

  public boolean fixes() {
    return fixes;
  }

  public boolean diskUnchanged() {
    return diskUnchanged;
  }

  public int threads() {
    return threads;
  }

  public Progress progress() {
    return progress;
  }

  public BooleanSupplier cancelled() {
    return cancelled;
  }

  private Request changed(Consumer<Request> change) {
    Request copy = new Request(paths);
    copy.roots = roots;
    copy.classpath = classpath;
    copy.modules = modules;
    copy.texts = texts;
    copy.rules = rules;
    copy.configFile = configFile;
    copy.encoding = encoding;
    copy.includeTests = includeTests;
    copy.verbose = verbose;
    copy.fixes = fixes;
    copy.diskUnchanged = diskUnchanged;
    copy.threads = threads;
    copy.progress = progress;
    copy.cancelled = cancelled;
    change.accept(copy);
    return copy;
  }

  private static List<Path> absolute(List<Path> paths) {
    return paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
  }
}
