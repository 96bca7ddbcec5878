<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>trunkline-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>api</module>
    <module>call-routing</module>
    <module>cli</module>
    <module>comparison</module>
    <module>deploy</module>
    <module>design</module>
    <module>documents</module>
    <module>format-csv</module>
    <module>format-json</module>
    <module>format-programs</module>
    <module>format-xlsx</module>
    <module>format-yaml</module>
    <module>geojson</module>
    <module>host</module>
    <module>import</module>
    <module>import-gml</module>
    <module>import-graphml</module>
    <module>import-net2plan</module>
    <module>import-sndlib</module>
    <module>kit</module>
    <module>model</module>
    <module>order-search</module>
    <module>orders</module>
    <module>ortools</module>
    <module>paths</module>
    <module>report</module>
    <module>server</module>
    <module>server-page</module>
    <module>server-store</module>
    <module>sheets</module>
    <module>simulation</module>
    <module>solver-clp</module>
    <module>solver-commons-math</module>
    <module>solver-glop</module>
    <module>solver-highs</module>
    <module>solver-jscip</module>
    <module>solver-scip</module>
    <module>tables</module>
    <module>teletraffic</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
        <configuration>
          <!-- A package is private unless its package-info says @Export. A bundle's own bnd.bnd adds to this. -->
          <bnd><![CDATA[
            Bundle-SymbolicName: org.${replacestring;${project.artifactId};-;.}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
