<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>trunkline-itests</artifactId>
  <description>Tests of the bundles in a real Felix, and of the packaged command.</description>

  <properties>
    <pax.exam.version>4.14.0</pax.exam.version>
  </properties>

  <dependencies>
    <!-- First, so that no older OSGi API comes ahead of it on the class path. -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-api</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For InProcess, and so that the distribution is built first. -->
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-launcher</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
    <!-- For axe.min.js alone. -->
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.10.1</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.ops4j.pax.exam</groupId>
      <artifactId>pax-exam-container-native</artifactId>
      <version>${pax.exam.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ops4j.pax.exam</groupId>
      <artifactId>pax-exam-junit4</artifactId>
      <version>${pax.exam.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ops4j.pax.exam</groupId>
      <artifactId>pax-exam-link-assembly</artifactId>
      <version>${pax.exam.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>javax.inject</groupId>
      <artifactId>javax.inject</artifactId>
      <version>1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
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
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <!-- Failsafe would add this build's results to those of the last, and a failure would never go away. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${project.build.directory}/failsafe-reports/failsafe-summary.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <!-- The short ones then come last, and neither process waits long for the other. -->
          <runOrder>alphabetical</runOrder>
          <argLine>${coverage.agent} ${test.jvm.options} --add-opens java.base/java.net=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <trunkline.root>${project.basedir}/..</trunkline.root>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- A JNI library loads once in a process, so each of Pax Exam's frameworks needs a process of its own. -->
          <execution>
            <id>pax-exam</id>
            <goals>
              <goal>integration-test</goal>
            </goals>
            <configuration>
              <includeJUnit5Engines>junit-vintage</includeJUnit5Engines>
              <reuseForks>false</reuseForks>
              <argLine>${coverage.agent} -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --add-opens java.base/java.net=ALL-UNNAMED</argLine>
            </configuration>
          </execution>
          <!-- The rest share the Felix of InProcess, whose code is then compiled once. -->
          <execution>
            <id>shared-felix</id>
            <goals>
              <goal>integration-test</goal>
            </goals>
            <configuration>
              <includeJUnit5Engines>junit-jupiter</includeJUnit5Engines>
            </configuration>
          </execution>
          <!-- Each execution adds to the one summary that this reads. -->
          <execution>
            <id>verify</id>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
