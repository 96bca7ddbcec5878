<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-bundles</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>trunkline-counters</artifactId>
  <description>Knows the trunk-group counters of Avaya, Ribbon and Cisco BTS, the classic report, and any table.</description>

  <dependencies>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-reading-toolkit</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
