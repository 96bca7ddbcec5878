<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-bundles</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>trunkline-joint</artifactId>
  <description>The method that designs for all failures at once.</description>

  <dependencies>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-design-toolkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-kit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-paths</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-teletraffic</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-solver-commons-math</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-design</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
