<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.proxylint</groupId>
    <artifactId>proxylint-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>proxylint-host-tests</artifactId>
  <description>Runs the packaged jars in real SpotBugs, Checkstyle, Maven and Gradle.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- The script "extra" overrides these three. -->
    <hosts.spotbugs>4.9.8</hosts.spotbugs>
    <hosts.checkstyle>9.3,12.3.1</hosts.checkstyle>
    <hosts.excludedTags>extra</hosts.excludedTags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.proxylint</groupId>
      <artifactId>proxylint-rules</artifactId>
      <scope>test</scope>
    </dependency>

    <!-- These only order the build: the tests take the jars from the modules' target folders. -->
    <dependency>
      <groupId>dev.proxylint</groupId>
      <artifactId>proxylint-cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.proxylint</groupId>
      <artifactId>proxylint-spotbugs-plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.proxylint</groupId>
      <artifactId>proxylint-checkstyle-checks</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.proxylint</groupId>
      <artifactId>proxylint-maven-plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>

    <!-- The drivers compile against these, and run in a class loader with the version under test. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs</artifactId>
      <version>4.9.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.puppycrawl.tools</groupId>
      <artifactId>checkstyle</artifactId>
      <version>9.3</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <excludedGroups>${hosts.excludedTags}</excludedGroups>
          <systemPropertyVariables>
            <hosts.version>${project.version}</hosts.version>
            <hosts.spotbugs>${hosts.spotbugs}</hosts.spotbugs>
            <hosts.checkstyle>${hosts.checkstyle}</hosts.checkstyle>
            <hosts.maven>${maven.home}</hosts.maven>
            <hosts.java>${java.home}</hosts.java>
            <hosts.repository>${settings.localRepository}</hosts.repository>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
