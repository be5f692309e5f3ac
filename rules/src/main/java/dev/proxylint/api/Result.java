package dev.proxylint.api;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a run found. Only the engine creates results: later releases may add components.
 *
 * @param findings by path, line, column and rule, with suppressions and configuration applied
 * @param files how many Java files were judged
 * @param failures faults of the linter itself, each naming its rule and file; a host must fail
 * @param remarks what was assumed or left unresolved; filled only for a verbose request
 * @param encodings the character set in which each file that a finding names was read
 */
public record Result(
    List<Finding> findings,
    int files,
    List<String> failures,
    List<String> remarks,
    Map<Path, Charset> encodings) {}
