<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.proxylint</groupId>
    <artifactId>proxylint-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>proxylint-container-tests</artifactId>
  <packaging>pom</packaging>
  <description>Real containers as the oracle for the rules. One module each, because their jars clash.</description>

  <modules>
    <module>harness</module>
    <module>spring</module>
    <module>weld</module>
    <module>openejb</module>
    <module>guice</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <hibernate.version>7.4.17.Final</hibernate.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Containers start and stop too quickly for the optimising compiler to pay off. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g</argLine>
          <!-- Containers log at length, above all the failures that the tests provoke. -->
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
