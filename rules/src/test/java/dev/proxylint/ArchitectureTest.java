package dev.proxylint;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: files, facts, beans and advice, state at each call, findings, reports. */
class ArchitectureTest {
  private static final String ROOT = "dev.proxylint";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /**
   * What each layer may use besides itself. A name without {@code ..} leaves out its subpackages:
   * so only the engine knows a particular container or rule.
   */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          entry("api", ""),
          entry("model", ""),
          entry("read", "model"),
          entry("resolve", "model"),
          entry("container", "model resolve"),
          entry("flow", "api model resolve container"),
          entry("rule", "api model resolve container flow"),
          entry("fix", "api model read.java read.text resolve container flow rule"),
          entry("config", "api model read.text"),
          entry("report", "api model read.text"),
          entry("engine", "api model read.. resolve container.. flow rule.. fix config"));

  @TestFactory
  Stream<DynamicTest> aLayerUsesOnlyThoseBelowIt() {
    return DynamicTest.stream(
        MAY_USE.keySet().stream().sorted(),
        layer -> layer,
        layer ->
            noClasses()
                .that()
                .resideInAnyPackage(packages(layer + ".."))
                .should()
                .dependOnClassesThat(
                    resideInAPackage(ROOT + "..")
                        .and(not(resideInAnyPackage(packages(layer + ".. " + MAY_USE.get(layer))))))
                .allowEmptyShould(true)
                .check(PRODUCT));
  }

  @Test
  void everyClassIsInALayer() {
    classes()
        .that()
        .resideOutsideOfPackage(ROOT)
        .should()
        .resideInAnyPackage(packages(String.join(".. ", MAY_USE.keySet()) + ".."))
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "com.github.javaparser.., read.java",
    "org.objectweb.asm.., read.classes",
    "org.aspectj.., container.spring",
    "org.snakeyaml.., read.settings config",
    "javax.xml.., read.xml",
    "com.google.gson.., report",
    "org.commonmark.., report"
  })
  void aLibraryStaysInItsPackage(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void noGroupOfRulesKnowsAnother() {
    slices().matching(ROOT + ".rule.(*)..").should().notDependOnEachOther().check(PRODUCT);
  }

  @Test
  void theAnalysisSeesFactsAndNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("model resolve container.. flow rule.."))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class, java.io.File.class)
        .check(PRODUCT);
  }

  @Test
  void theStandardStreamsBelongToTheHost() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }

  /** Every later release has to keep these, so adding one is a decision. */
  @Test
  void thePublicApiIsTheseTypes() {
    assertThat(publicApi().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "Linter",
            "Request",
            "ResolvedModule",
            "Progress",
            "Result",
            "LintException",
            "Finding",
            "RuleId",
            "Severity",
            "Place",
            "Related",
            "Member",
            "Fix");
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    assertThat(
            publicApi()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(Set::stream))
        .allMatch(resideInAnyPackage("java..", "", ROOT, ROOT + ".api"));
  }

  private static Stream<JavaClass> publicApi() {
    return PRODUCT.stream()
        .filter(resideInAnyPackage(ROOT, ROOT + ".api"))
        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
  }

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" ")).map(name -> ROOT + "." + name).toArray(String[]::new);
  }
}
