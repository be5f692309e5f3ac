package dev.proxylint.read.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.model.BuildModule;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradleTest extends OnDisk {
  private static final String BOOT = "org.springframework.boot";

  @Test
  void groovyNotations() {
    write("gradle.properties", "fromFile=4");
    write(
        "build.gradle",
        """
        ext { a = '1'; versions = [b: '2'] }
        ext['c.version'] = "3"
        def shared = ['x:one:1',
            'x:two:1']
        def pattern = ~/it's {/
        configurations { bundled; implementation.extendsFrom bundled }
        tasks.withType(JavaCompile) { options.encoding = 'GBK' }
        javadoc.options.encoding = 'UTF-8'
        dependencies {
          implementation "x:a:$a", "x:b:${versions.b}" // 'x:comment:1'
          api("x:c:${property('c.version')}") { exclude group: 'x', module: 'no' }
          compile group: 'x', name: 'd',
              version: fromFile
          runtimeOnly 'x:e:' + a
          implementation shared
          /* implementation 'x:comment:1' */
          if (System.getenv('CI')) implementation 'x:f:1@jar' else implementation "x:g:$unknown"
          bundled 'x:h:1'
          testImplementation 'x:test:1'
          checkstyle 'x:tool:1'
        }
        """);
    BuildModule module = module("");
    assertThat(names(module.libraries()))
        .containsExactly(
            "x:a:1",
            "x:b:2",
            "x:c:3",
            "x:d:4",
            "x:e:1",
            "x:one:1",
            "x:two:1",
            "x:f:1",
            "x:g:null",
            "x:h:1");
    assertThat(module.encoding()).isEqualTo(Charset.forName("GBK"));
    assertThat(module.understood()).isTrue();
  }

  @Test
  void kotlinWithAVersionCatalog() {
    write(
        "settings.gradle.kts",
        """
        rootProject.name = "shop"
        include(":order-api", ":app")
        project(":app").projectDir = file("apps/main")
        """);
    write(
        "gradle/libs.versions.toml",
        """
        [libraries]
        spring-tx = { module = "org.springframework:spring-tx", version.ref = "spring" } # why
        guice = { group = "com.google.inject", name = "guice", version = { strictly = "7.0.0" } }
        web = { module = "x:web" }
        some-bom = "x:bom:2"
        [bundles]
        all = [
          "guice",
          "web",
        ]
        [plugins]
        spring-boot = { id = "org.springframework.boot", version.ref = "boot" }
        [versions]
        spring = "6.2.1"
        boot = "3.4.1"
        """);
    write("order-api/order-api.gradle.kts", "dependencies { api(libs.spring.tx) }");
    write(
        "apps/main/build.gradle.kts",
        """
        plugins { `java-library`; alias(libs.plugins.spring.boot) }
        val one: String by extra("1")
        dependencies {
          implementation(platform(libs.some.bom))
          implementation(projects.orderApi)
          implementation(libs.bundles.all)
          "implementation"("x:a:$one.RELEASE")
          implementation(group = "x", name = "b", version = libs.versions.spring.get())
        }
        """);
    assertThat(module("").name()).isEqualTo("shop");
    assertThat(names(module("order-api").libraries()))
        .containsExactly("org.springframework:spring-tx:6.2.1");
    BuildModule app = module("apps/main");
    assertThat(names(app.libraries()))
        .containsExactly(
            "com.google.inject:guice:7.0.0", "x:web:null", "x:a:1.RELEASE", "x:b:6.2.1");
    assertThat(names(app.platforms())).contains("x:bom:2", BOOT + ":" + BOOT + ":3.4.1");
    assertThat(dependsOn("apps/main")).containsExactly("order-api");
    assertThat(app.understood()).isTrue();
  }

  @Test
  void rootConfiguresTheProjectsBelowIt() {
    write("settings.gradle", "include 'a',\n 'b'");
    write("gradle/common.gradle", "dependencies { implementation 'x:common' }");
    write(
        "build.gradle",
        """
        plugins { id 'org.springframework.boot' version '3.3.4' apply false }
        ext.services = subprojects.findAll { it.name != 'a' }
        subprojects {
          apply plugin: 'io.spring.dependency-management'
          apply from: "$rootDir/gradle/common.gradle"
          ext['spring-framework.version'] = '6.1.99'
          dependencyManagement {
            imports { mavenBom org.springframework.boot.gradle.plugin.SpringBootPlugin.BOM_COORDINATES }
            dependencies { dependency 'x:common:5' }
          }
          if (project.name == 'a') { dependencies { api 'x:only-a:1' } }
        }
        configure(services) { dependencies { api 'x:service:1' } }
        project(':b') { dependencies { api project(path: ':a') } }
        """);
    java("a/src/main/java|a/A.java");
    java("b/src/main/java|b/B.java");
    assertThat(module("").libraries()).isEmpty();
    assertThat(module("").platforms()).isEmpty();
    assertThat(names(module("a").libraries())).containsExactly("x:common:5", "x:only-a:1");
    assertThat(names(module("b").libraries())).containsExactly("x:common:5", "x:service:1");
    assertThat(names(module("b").platforms()))
        .startsWith(
            "org.springframework:spring-framework-bom:6.1.99",
            BOOT + ":spring-boot-dependencies:3.3.4");
    assertThat(dependsOn("b")).containsExactly("a");
    assertThat(read().modules()).allMatch(BuildModule::understood);
  }

  @Test
  void pluginVersionsComeFromTheClassPathOrTheSettings() {
    write(
        "old/build.gradle",
        """
        buildscript {
          ext { boot = '2.1.0.RELEASE' }
          dependencies { classpath("org.springframework.boot:spring-boot-gradle-plugin:${boot}") }
        }
        apply plugin: 'org.springframework.boot'
        """);
    write("new/gradle.properties", "pluginId=io.quarkus\nversion3=3.8.1");
    write(
        "new/settings.gradle",
        "pluginManagement { plugins { id \"${pluginId}\" version \"${version3}\" } }");
    write("new/build.gradle", "plugins { id 'io.quarkus' }");
    assertThat(names(module("old").platforms())).startsWith(BOOT + ":" + BOOT + ":2.1.0.RELEASE");
    assertThat(names(module("new").platforms())).containsExactly("io.quarkus:io.quarkus:3.8.1");
  }

  @Test
  void conventionPluginsAndPlatformProjects() {
    write("settings.gradle.kts", "include(\"a\", \"bom\")");
    write("buildSrc/build.gradle.kts", "plugins { `kotlin-dsl` }");
    write("buildSrc/src/main/kotlin/Versions.kt", "object Versions {\n const val lib = \"8\"\n}");
    write(
        "buildSrc/src/main/kotlin/shop.java.gradle.kts",
        "dependencies { implementation(\"x:shared:${Versions.lib}\") }");
    write("bom/build.gradle.kts", "dependencies { constraints { api(\"x:lib:3\") } }");
    write(
        "a/build.gradle.kts",
        """
        plugins { id("shop.java") }
        dependencies { api(platform(project(":bom"))); api("x:lib") }
        """);
    assertThat(names(module("a").libraries())).containsExactly("x:shared:8", "x:lib:3");
    assertThat(module("a").understood()).isTrue();
  }

  @Test
  void computedIncludesTakeInEveryBuildFile() {
    write("settings.gradle", "file('libs').eachDir { include \":libs:${it.name}\" }");
    write(
        "build.gradle",
        """
        ext.libraries = []
        file('libs').eachDir { libraries.add(project(":libs:${it.name}")) }
        configure(libraries) { dependencies { api 'x:lib:1' } }
        """);
    write("libs/a/build.gradle", "");
    write("libs/b/build.gradle", "dependencies { api project(':libs:a') }");
    assertThat(dependsOn("libs/b")).containsExactly("libs/a");
    assertThat(names(module("libs/b").libraries())).containsExactly("x:lib:1");
    assertThat(module("").libraries()).isEmpty();
  }

  @Test
  void sourceSetsNameTestFolders() {
    write(
        "build.gradle",
        "sourceSets { main { java { srcDirs = ['code'] } }\n test.java.srcDir 'checks' }");
    java("code|a/A.java");
    java("checks|a/B.java");
    assertThat(javaFiles(read())).containsExactly("code/a/A.java");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dependencies { api computed() }", "dependencies { api fileTree('lib') }",
            "dependencies { api project(':missing') }",
        "dependencies { names.each { api \"x:$it:1\" } }", "apply from: 'missing.gradle'",
            "dependencies { api 'x:y:1'",
        "def addSpring() { dependencies { api 'x:y:1' } }", "dependencies { addSpring() }"
      })
  void doubtfulBuildIsNotUnderstood(String script) {
    write("build.gradle", script);
    assertThat(module("").understood()).isFalse();
  }
}
