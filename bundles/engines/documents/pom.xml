<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-bundles</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>trunkline-documents</artifactId>
  <description>Validates scenarios and designs, and translates them to and from documents.</description>

  <dependencies>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-format-json</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
