package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.model.BuildModule;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MavenTest extends OnDisk {
  private static final String BOOT = "org.springframework.boot:spring-boot-starter-parent:";

  /** Each is "group:artifact:version scope", where version and scope may be left out. */
  private static String dependencies(String... names) {
    return Stream.of(names)
        .map(name -> name.split(" "))
        .map(
            parts ->
                coordinates(
                    "dependency",
                    parts[0],
                    parts.length > 1 ? "<scope>" + parts[1] + "</scope>" : ""))
        .collect(Collectors.joining("", "<dependencies>", "</dependencies>"));
  }

  private static String managed(String... names) {
    return "<dependencyManagement>" + dependencies(names) + "</dependencyManagement>";
  }

  @Test
  void childInheritsAndOverrides() {
    pom(
        "",
        "top",
        parent(BOOT + "3.3.4")
            + "<properties><v>1</v><w>${v}.0</w><project.build.sourceEncoding>GBK</project.build.sourceEncoding></properties>"
            + managed("x:managed:${w}", "x:mock:1 test")
            + dependencies("x:inherited:${v}"));
    pom(
        "a",
        "a",
        parent("g:top:1")
            + "<properties><v>2</v></properties>"
            + dependencies(
                "x:managed",
                "x:mock",
                "x:junit:5 test",
                "x:open:${unknown}",
                "${project.groupId}:b:${project.version}"));
    pom("b", "b", "");
    BuildModule module = module("a");
    assertThat(names(module.libraries()))
        .containsExactly("x:managed:2.0", "x:open:null", "x:inherited:2");
    assertThat(names(module.platforms())).containsExactly("x:managed:2.0", BOOT + "3.3.4");
    assertThat(dependsOn("a")).containsExactly("b");
    assertThat(module.encoding()).isEqualTo(Charset.forName("GBK"));
    assertThat(module.understood()).isTrue();
  }

  @Test
  void bomInViewIsImportedWithItsOwnProperties() {
    pom(
        "bom",
        "bom",
        "<properties><v>6</v></properties>"
            + managed("x:lib:${v}", "x:outer-bom:${v} import", "g:bom:1 import"));
    pom(
        "a",
        "a",
        "<properties><v>9</v></properties>" + managed("g:bom:1 import") + dependencies("x:lib"));
    assertThat(names(module("a").libraries())).containsExactly("x:lib:6");
    assertThat(names(module("a").platforms())).containsExactly("x:lib:6", "x:outer-bom:6");
  }

  @Test
  void parentIsFoundByCoordinatesOnlyInItsVersion() {
    pom("build/parent", "parent", dependencies("x:lib:1"));
    pom("a", "a", parent("g:parent:1"));
    pom("b", "b", parent("g:parent:2"));
    assertThat(names(module("a").libraries())).containsExactly("x:lib:1");
    assertThat(module("b").libraries()).isEmpty();
    assertThat(module("b").understood()).isFalse();
  }

  @Test
  void ofTwoModulesWithOneNameTheNearestIsMeant() {
    pom("one/core", "core", "");
    pom("two/core", "core", "");
    pom("two/web", "web", dependencies("g:core:1"));
    assertThat(dependsOn("two/web")).containsExactly("two/core");
  }

  @ParameterizedTest
  @CsvSource({
    BOOT + "3.3.4, spring-framework.version, org.springframework:spring-framework-bom:5.0.9",
    BOOT + "1.5.3.RELEASE, spring.version, org.springframework:spring-framework-bom:5.0.9",
    BOOT + "3.3.4, spring.version, " + BOOT + "3.3.4",
    BOOT + "3.3.4, spring-boot.version, " + BOOT + "3.3.4",
    "com.acme:parent:1, spring-boot.version, org.springframework.boot:spring-boot-dependencies:5.0.9"
  })
  void propertyLeadsThePlatformsWhereItOverridesAVersion(
      String parent, String property, String first) {
    pom("", "a", parent(parent) + "<properties><%s>5.0.9</%1$s></properties>".formatted(property));
    assertThat(names(module("").platforms())).first().isEqualTo(first);
  }

  @Test
  void onlyPluginsThatRunArePlatforms() {
    pom(
        "",
        "top",
        "<build><pluginManagement><plugins>"
            + coordinates("plugin", "x:weaver:2", "")
            + coordinates("plugin", "x:unused:1", "")
            + "</plugins></pluginManagement><plugins>"
            + coordinates("plugin", "x:top-only:1", "<inherited>false</inherited>")
            + "</plugins></build>");
    pom(
        "a",
        "a",
        parent("g:top:1")
            + "<build><plugins>"
            + coordinates("plugin", "x:weaver", "")
            + "</plugins></build>");
    assertThat(names(module("a").platforms())).containsExactly("x:weaver:2");
  }

  @Test
  void defaultProfileSetsVersionsAndEveryProfileAddsLibraries() {
    pom(
        "",
        "a",
        dependencies("x:lib:${v}")
            + "<profiles><profile><properties><v>1</v></properties>"
            + dependencies("x:extra:1")
            + "</profile><profile><activation><activeByDefault>true</activeByDefault></activation><properties><v>2</v></properties></profile></profiles>");
    assertThat(names(module("").libraries())).containsExactly("x:lib:2", "x:extra:1");
  }

  @Test
  void cyclesEnd() {
    pom(
        "a",
        "a",
        parent("g:b:1") + "<properties><v>${v}${v}</v></properties>" + dependencies("x:lib:${v}"));
    pom("b", "b", parent("g:a:1") + "<modules><module>../a</module><module>.</module></modules>");
    assertThat(names(module("a").libraries())).containsExactly("x:lib:null");
    assertThat(module("a").understood()).isFalse();
    assertThat(ProjectRoot.of(root.resolve("b"))).isEqualTo(root.resolve("b"));
  }

  @Test
  void brokenPomIsReportedAndStillAModule() {
    write("a/pom.xml", "<project>\n<<<<<<< HEAD\n=======\n>>>>>>> b\n</project>");
    pom("b", "b", "<name>S&oslash;ren</name>");
    assertThat(problems()).containsExactly("a/pom.xml:2:1 a merge conflict starts here");
    assertThat(read().modules()).extracting(BuildModule::understood).containsExactly(false, true);
  }
}
