package dev.proxylint.spotbugs;

import dev.proxylint.api.Member;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.bcel.classfile.JavaClass;
import org.apache.bcel.classfile.LineNumber;
import org.apache.bcel.classfile.LineNumberTable;
import org.apache.bcel.classfile.Method;

/**
 * What it takes to name a class and its members as SpotBugs does. The parsed class file is not
 * kept, since the linter shares a small heap with SpotBugs.
 *
 * @param name the binary name
 * @param sourceFile the name of the source file, without folders
 */
record CompiledClass(String name, String sourceFile, List<Field> fields, List<Routine> routines) {
  record Field(String name, String descriptor, boolean isStatic) {}

  /**
   * A method or constructor.
   *
   * @param parameters by simple name
   * @param lines of its code; none if it is abstract or was compiled without them
   */
  record Routine(
      String name,
      String descriptor,
      boolean isStatic,
      List<String> parameters,
      IntSummaryStatistics lines) {
    int distanceTo(int line) {
      return lines.getCount() == 0
          ? Integer.MAX_VALUE
          : Math.max(0, Math.max(lines.getMin() - line, line - lines.getMax()));
    }

    /** The compiler puts parameters of its own before those of an inner class's constructor. */
    private boolean takes(List<String> declared) {
      int added = name.equals("<init>") ? parameters.size() - declared.size() : 0;
      return added >= 0 && parameters.subList(added, parameters.size()).equals(declared);
    }
  }

  static CompiledClass of(JavaClass type) {
    String name = type.getClassName();
    String source = type.getSourceFileName();
    if (!source.contains(".")) {
      // Compiled without debug information.
      source = name.substring(name.lastIndexOf('.') + 1).replaceFirst("(?<=.)\\$.*", "") + ".java";
    }
    return new CompiledClass(
        name,
        source,
        Stream.of(type.getFields())
            .map(field -> new Field(field.getName(), field.getSignature(), field.isStatic()))
            .toList(),
        Stream.of(type.getMethods())
            .filter(method -> !method.isSynthetic())
            .map(CompiledClass::routine)
            .toList());
  }

  /** The path of the source file from its source root. */
  String sourcePath() {
    return name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/') + sourceFile;
  }

  Optional<Field> field(Member member) {
    return fields.stream().filter(field -> field.name().equals(member.name())).findFirst();
  }

  /** The line decides where simple names do not: {@code util.Date} and {@code sql.Date}. */
  Optional<Routine> routine(Member member, int line) {
    return routines.stream()
        .filter(routine -> routine.name().equals(member.name()))
        .min(
            Comparator.<Routine, Boolean>comparing(routine -> !routine.takes(member.parameters()))
                .thenComparingInt(routine -> routine.distanceTo(line))
                .thenComparingInt(routine -> routine.parameters().size()));
  }

  private static Routine routine(Method method) {
    LineNumberTable table = method.getLineNumberTable();
    LineNumber[] lines = table == null ? new LineNumber[0] : table.getLineNumberTable();
    return new Routine(
        method.getName(),
        method.getSignature(),
        method.isStatic(),
        Stream.of(method.getArgumentTypes())
            .map(type -> type.toString().replaceFirst(".*[.$]", ""))
            .toList(),
        Arrays.stream(lines).mapToInt(LineNumber::getLineNumber).summaryStatistics());
  }
}
