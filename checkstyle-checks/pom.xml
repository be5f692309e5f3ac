<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.proxylint</groupId>
    <artifactId>proxylint-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>proxylint-checkstyle-checks</artifactId>
  <description>Reports the findings of proxylint as Checkstyle violations.</description>

  <dependencies>
    <dependency>
      <groupId>dev.proxylint</groupId>
      <artifactId>proxylint-rules</artifactId>
      <!-- It is inside the shaded jar, so users must not get it a second time. -->
      <optional>true</optional>
    </dependency>
    <dependency>
      <!-- The oldest version that the jar must run on. -->
      <groupId>com.puppycrawl.tools</groupId>
      <artifactId>checkstyle</artifactId>
      <version>9.3</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Else a second build would shade the shaded jar, and keep its old engine. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>com.google.errorprone:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <!-- The notice of commonmark, which THIRD-PARTY.txt has too. -->
                    <exclude>META-INF/LICENSE.txt</exclude>
                    <exclude>META-INF/proguard/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <!-- The host's own copies of these libraries would win over ours. -->
              <relocations>
                <relocation>
                  <pattern>com.github.difflib</pattern>
                  <shadedPattern>dev.proxylint.shaded.diff</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.github.javaparser</pattern>
                  <shadedPattern>dev.proxylint.shaded.javaparser</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.gson</pattern>
                  <shadedPattern>dev.proxylint.shaded.gson</shadedPattern>
                </relocation>
                <relocation>
                  <!-- Strings are rewritten too, and the rules name AspectJ's group and annotations. -->
                  <pattern>org.aspectj.</pattern>
                  <shadedPattern>dev.proxylint.shaded.aspectj.</shadedPattern>
                  <excludes>
                    <exclude>org.aspectj.lang.**</exclude>
                  </excludes>
                </relocation>
                <relocation>
                  <pattern>aj.org.objectweb</pattern>
                  <shadedPattern>dev.proxylint.shaded.aspectj.objectweb</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.commonmark</pattern>
                  <shadedPattern>dev.proxylint.shaded.commonmark</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>dev.proxylint.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.snakeyaml</pattern>
                  <shadedPattern>dev.proxylint.shaded.snakeyaml</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
