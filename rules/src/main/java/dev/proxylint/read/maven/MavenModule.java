package dev.proxylint.read.maven;

import dev.proxylint.model.BuildModule;
import dev.proxylint.model.Library;
import dev.proxylint.model.XmlElement;
import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.build.Libraries;
import dev.proxylint.read.build.VersionOverrides;
import dev.proxylint.read.text.SourceText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out what one module inherits, manages and depends on. */
final class MavenModule {
  private static final int MAX_BOMS = 200;

  /** Public parents that are known to add no library to their children. */
  private static final Set<String> PLAIN_PARENTS =
      Set.of(
          "org.springframework.boot:spring-boot-starter-parent",
          "org.springframework.boot:spring-boot-dependencies",
          "org.springframework.cloud:spring-cloud-starter-parent",
          "org.springframework.cloud:spring-cloud-dependencies-parent",
          "org.springframework.cloud:spring-cloud-build",
          "io.spring.platform:platform-bom",
          "io.micronaut:micronaut-parent",
          "io.micronaut.platform:micronaut-parent",
          "org.apache:apache",
          "org.eclipse.ee4j:project",
          "org.jboss:jboss-parent",
          "org.sonatype.oss:oss-parent");

  private final MavenBuild build;
  private final Lineage lineage;
  private final boolean withTests;
  private final Libraries managed = new Libraries();
  private final Map<String, String> managedScopes = new HashMap<>();
  private final Set<Path> importedBoms = new HashSet<>();
  private boolean understood = true;

  MavenModule(MavenBuild build, Lineage lineage, boolean withTests) {
    this.build = build;
    this.lineage = lineage;
    this.withTests = withTests;
  }

  DeclaredModule declared() {
    Pom pom = lineage.pom();
    manage(lineage);
    Libraries libraries = new Libraries();
    Set<Path> dependsOn = new TreeSet<>();
    for (XmlElement dependency : lineage.inherited("dependencies", "dependency")) {
      Library library = managed.versioned(lineage.library(dependency));
      String scope = lineage.expand(Pom.text(dependency, "scope"));
      boolean test =
          (scope.isEmpty() ? managedScopes.getOrDefault(key(library, dependency), "") : scope)
              .equals("test");
      Pom sibling = build.builderOf(library, pom);
      if (sibling != null && (withTests || !test)) {
        dependsOn.add(sibling.directory());
      } else if (!test && isNamed(library)) {
        libraries.add(library);
      } else if (!test) {
        understood = false;
      }
    }
    dependsOn.remove(pom.directory());
    Library parent = lineage.outsideParent();
    understood &= !lineage.isCyclic();
    understood &=
        parent == null || PLAIN_PARENTS.contains(parent.group() + ":" + parent.artifact());
    String name = lineage.expand(pom.artifact());
    BuildModule module =
        new BuildModule(
            pom.directory(),
            name.isEmpty() ? DeclaredModule.nameOf(pom.directory()) : name,
            Collections.unmodifiableSet(dependsOn),
            libraries.toList(),
            platforms(),
            understood && !name.isEmpty(),
            encoding());
    List<Path> sources = firstFolder("sourceDirectory");
    sources.addAll(addedFolders("add-source"));
    List<Path> tests = firstFolder("testSourceDirectory");
    tests.addAll(addedFolders("add-test-source"));
    tests.addAll(folders(lineage.inherited("build", "testResources", "testResource", "directory")));
    List<Path> resources =
        folders(lineage.inherited("build", "resources", "resource", "directory"));
    return new DeclaredModule(module, sources, tests, resources, firstFolder("directory"));
  }

  /** Maven's order: what is managed directly, then the outside parent, then the imports. */
  private void manage(Lineage source) {
    List<Library> imports = new ArrayList<>();
    for (XmlElement entry :
        source.inherited("dependencyManagement", "dependencies", "dependency")) {
      Library library = source.library(entry);
      String scope = source.expand(Pom.text(entry, "scope"));
      if (!isNamed(library)) {
        understood &= !scope.equals("import");
      } else if (scope.equals("import")) {
        imports.add(library);
      } else {
        managedScopes.putIfAbsent(key(library, entry), scope);
        if (!scope.equals("test") && build.builderOf(library, source.pom()) == null) {
          managed.add(library);
        }
      }
    }
    Library parent = source.outsideParent();
    if (parent != null && isNamed(parent)) {
      // A property reaches into a parent, but not into an imported BOM.
      List<Library> all = new ArrayList<>(List.of(parent));
      all.addAll(imports);
      for (XmlElement dependency : source.inherited("dependencies", "dependency")) {
        all.add(source.library(dependency));
      }
      for (Library library : VersionOverrides.of(all, source::property)) {
        managed.add(library);
      }
      managed.add(parent);
    }
    for (Library bom : imports) {
      Pom inView = build.builderOf(bom, source.pom());
      if (inView == null) {
        managed.add(bom);
      } else if (importedBoms.size() < MAX_BOMS && importedBoms.add(inView.file())) {
        manage(build.lineage(inView));
      }
    }
  }

  private List<Library> platforms() {
    Libraries pluginVersions = new Libraries();
    for (XmlElement plugin : lineage.inherited("build", "pluginManagement", "plugins", "plugin")) {
      pluginVersions.add(plugin(plugin));
    }
    Libraries plugins = new Libraries();
    for (Pom pom : lineage.poms()) {
      for (XmlElement plugin : pom.everywhere("build", "plugins", "plugin")) {
        boolean applies =
            pom.file().equals(lineage.pom().file())
                || !Pom.text(plugin, "inherited").equals("false");
        if (applies && isNamed(plugin(plugin))) {
          plugins.add(plugin(plugin));
        }
      }
    }
    for (Library plugin : plugins.toList()) {
      managed.add(pluginVersions.versioned(plugin));
    }
    return managed.toList();
  }

  private Library plugin(XmlElement element) {
    Library plugin = lineage.library(element);
    return plugin.group().isEmpty()
        ? new Library("org.apache.maven.plugins", plugin.artifact(), plugin.version())
        : plugin;
  }

  private List<XmlElement> pluginsNamed(String artifact) {
    List<XmlElement> plugins = lineage.inherited("build", "plugins", "plugin");
    plugins.addAll(lineage.inherited("build", "pluginManagement", "plugins", "plugin"));
    plugins.removeIf(plugin -> !Pom.text(plugin, "artifactId").equals(artifact));
    return plugins;
  }

  private @Nullable Charset encoding() {
    for (XmlElement compiler : pluginsNamed("maven-compiler-plugin")) {
      String name = lineage.known(Pom.text(compiler, "configuration", "encoding"));
      if (name != null) {
        return SourceText.charsetNamed(name);
      }
    }
    String name = lineage.property("project.build.sourceEncoding");
    return SourceText.charsetNamed(
        name != null ? name : lineage.property("maven.compiler.encoding"));
  }

  private List<Path> addedFolders(String goal) {
    List<Path> folders = new ArrayList<>();
    for (XmlElement plugin : pluginsNamed("build-helper-maven-plugin")) {
      for (XmlElement execution : Pom.all(plugin, "executions", "execution")) {
        if (Pom.all(execution, "goals", "goal").stream()
            .anyMatch(each -> each.text().equals(goal))) {
          folders.addAll(folders(Pom.all(execution, "configuration", "sources", "source")));
        }
      }
    }
    return folders;
  }

  private List<Path> firstFolder(String name) {
    List<XmlElement> declared = lineage.inherited("build", name);
    return folders(declared.isEmpty() ? declared : declared.subList(0, 1));
  }

  private List<Path> folders(List<XmlElement> elements) {
    List<Path> folders = new ArrayList<>();
    for (XmlElement element : elements) {
      Path folder =
          DeclaredModule.resolve(lineage.pom().directory(), lineage.known(element.text()));
      if (folder != null) {
        folders.add(folder);
      }
    }
    return folders;
  }

  /** A library's test jar is managed apart from the library. */
  private static String key(Library library, XmlElement entry) {
    String type = Pom.text(entry, "type");
    return String.join(
        ":",
        library.group(),
        library.artifact(),
        type.equals("jar") ? "" : type,
        Pom.text(entry, "classifier"));
  }

  private static boolean isNamed(Library library) {
    return !library.group().isEmpty()
        && !library.artifact().isEmpty()
        && !library.group().contains("${")
        && !library.artifact().contains("${");
  }
}
