<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>dearest-first-method</artifactId>
  <version>1.0.0</version>
  <description>A sample design method for Trunkline.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <trunkline.version>0.3.0</trunkline.version>
    <!-- The installation to build against. -->
    <trunkline.home>${project.basedir}/../../..</trunkline.home>
  </properties>

  <repositories>
    <repository>
      <id>trunkline-sdk</id>
      <url>file:///${trunkline.home}/sdk</url>
      <releases>
        <checksumPolicy>ignore</checksumPolicy>
      </releases>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-design-toolkit</artifactId>
      <version>${trunkline.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-kit</artifactId>
      <version>${trunkline.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- The kit takes rules, solvers and checks from the installation. -->
          <systemPropertyVariables>
            <trunkline.home>${trunkline.home}</trunkline.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <!-- Makes the jar a bundle, and turns @Component into a service. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- In Trunkline's source tree, the installation is the one that its build leaves. -->
      <id>source-tree</id>
      <activation>
        <file>
          <exists>${basedir}/../../../launcher/pom.xml</exists>
        </file>
      </activation>
      <properties>
        <trunkline.home>${project.basedir}/../../../launcher/target/trunkline</trunkline.home>
      </properties>
    </profile>
  </profiles>
</project>
