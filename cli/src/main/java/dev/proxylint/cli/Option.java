package dev.proxylint.cli;

/** Every option, with its line of the help. */
enum Option {
  FORMAT("--format", "FORMAT", "text (default), json, sarif, checkstyle, github, gitlab or html"),
  OUTPUT("--output", "FILE", "Write the report to this file"),
  SELECT("--select", "RULE,...", "Run only these rules"),
  IGNORE("--ignore", "RULE,...", "Do not run these rules"),
  FAIL_ON("--fail-on", "LEVEL", "error, warning (default), info or never"),
  BASELINE("--baseline", "FILE", "Report only findings that this file does not hold"),
  NO_BASELINE("--no-baseline", "", "Do not use the baseline that proxylint.yml names"),
  WRITE_BASELINE("--write-baseline", "FILE", "Accept the present findings into this file"),
  FIX("--fix", "", "Apply the fixes, then report what is left"),
  DIFF("--diff", "", "Print the fixes as a patch; change nothing"),
  CONFIG("--config", "FILE", "Use this in place of the nearest proxylint.yml"),
  CLASSPATH(
      "--classpath",
      "PATHS",
      "Read supertypes and annotations from these jars and class folders too"),
  ENCODING("--encoding", "NAME", "Character set of the sources (default: detected)"),
  INCLUDE_TESTS("--include-tests", "", "Lint test sources too"),
  VERBOSE("--verbose", "", "Say what was assumed or left unresolved"),
  HELP("--help", "", "Show this help"),
  VERSION("--version", "", "Show the version");

  private final String flag;
  private final String parameter;
  private final String description;

  Option(String flag, String parameter, String description) {
    this.flag = flag;
    this.parameter = parameter;
    this.description = description;
  }

  String flag() {
    return flag;
  }

  /** What the help calls the value; empty for a switch. */
  String parameter() {
    return parameter;
  }

  String description() {
    return description;
  }

  boolean isRepeatable() {
    return this == SELECT || this == IGNORE || this == CLASSPATH;
  }
}
