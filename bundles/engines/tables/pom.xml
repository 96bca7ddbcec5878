<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-bundles</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>trunkline-tables</artifactId>
  <description>Presents a design as tables.</description>

  <dependencies>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-call-toolkit</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
