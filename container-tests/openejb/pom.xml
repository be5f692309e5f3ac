<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.proxylint</groupId>
    <artifactId>proxylint-container-tests</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>proxylint-container-tests-openejb</artifactId>
  <description>The rules against embedded OpenEJB.</description>

  <dependencies>
    <dependency>
      <groupId>dev.proxylint</groupId>
      <artifactId>proxylint-container-harness</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomee</groupId>
      <artifactId>openejb-core</artifactId>
      <version>10.1.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
