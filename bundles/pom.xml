<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>trunkline-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>contracts/api</module>
    <module>contracts/kit</module>
    <module>contracts/model</module>

    <module>toolkits/call-toolkit</module>
    <module>toolkits/design-toolkit</module>
    <module>toolkits/reading-toolkit</module>
    <module>toolkits/job-toolkit</module>

    <module>rules/call-routing</module>
    <module>rules/order-search</module>
    <module>rules/orders</module>
    <module>rules/paths</module>
    <module>rules/teletraffic</module>

    <module>solvers/ortools</module>
    <module>solvers/solver-clp</module>
    <module>solvers/solver-commons-math</module>
    <module>solvers/solver-glop</module>
    <module>solvers/solver-highs</module>
    <module>solvers/solver-jscip</module>
    <module>solvers/solver-scip</module>

    <module>formats/call-records</module>
    <module>formats/counters</module>
    <module>formats/equipment</module>
    <module>formats/format-csv</module>
    <module>formats/format-json</module>
    <module>formats/format-programs</module>
    <module>formats/format-xlsx</module>
    <module>formats/format-yaml</module>
    <module>formats/geojson</module>
    <module>formats/import-formats</module>
    <module>formats/sheets</module>

    <module>engines/assured</module>
    <module>engines/audit</module>
    <module>engines/comparison</module>
    <module>engines/design</module>
    <module>engines/documents</module>
    <module>engines/import</module>
    <module>engines/joint</module>
    <module>engines/jobs</module>
    <module>engines/report</module>
    <module>engines/simulation</module>
    <module>engines/tables</module>
    <module>engines/traffic</module>

    <module>runtime/cluster</module>
    <module>runtime/deploy</module>
    <module>runtime/host</module>
    <module>runtime/logging</module>

    <module>fronts/cli</module>
    <module>fronts/server</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
      <scope>provided</scope>
    </dependency>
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

  <profiles>
    <!-- For the Javadoc, and to tell the archive's notices where the libraries that a bundle inlines come from. -->
    <profile>
      <id>notices</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>notices</id>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>compile</includeScope>
                  <outputFile>${project.build.directory}/${project.artifactId}.classpath</outputFile>
                  <regenerateFile>true</regenerateFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- A bundle that exports packages keeps its last release beside its pom, and must stay compatible with it. -->
    <profile>
      <id>baseline</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
        <file>
          <exists>${basedir}/baseline.jar</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <dependencies>
              <dependency>
                <groupId>biz.aQute.bnd</groupId>
                <artifactId>biz.aQute.bndlib</artifactId>
                <version>7.4.0</version>
              </dependency>
              <dependency>
                <groupId>org.slf4j</groupId>
                <artifactId>slf4j-nop</artifactId>
                <version>1.7.36</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <id>baseline</id>
                <phase>verify</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <java sourcefile="${release.programs}/BaselineCheck.java" classpathref="maven.plugin.classpath"
                          fork="true" resultproperty="status" outputproperty="faults">
                      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                      <arg file="${project.basedir}/baseline.jar"/>
                      <arg file="${project.build.directory}/${project.build.finalName}.jar"/>
                    </java>
                    <fail message="${line.separator}${faults}${line.separator}">
                      <condition>
                        <isfailure code="${status}"/>
                      </condition>
                    </fail>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
