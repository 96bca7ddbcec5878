<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trunkline</groupId>
    <artifactId>trunkline-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>trunkline-launcher</artifactId>
  <description>Starts Apache Felix with the features, and builds the distribution.</description>

  <dependencies>
    <!-- For the class Trunkline alone, which the command line never loads. -->
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
    </dependency>
    <dependency>
      <groupId>org.trunkline</groupId>
      <artifactId>trunkline-features</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.trunkline.launcher.Launcher</mainClass>
            </manifest>
            <manifestEntries>
              <Class-Path>org.apache.felix.framework.jar</Class-Path>
              <!-- The first is for Felix, and the rest for Ignite. -->
              <Add-Opens>java.base/java.net java.base/java.io java.base/java.lang java.base/java.lang.invoke java.base/java.math java.base/java.nio java.base/java.time java.base/java.util java.base/java.util.concurrent java.base/java.util.concurrent.atomic java.base/java.util.concurrent.locks java.base/jdk.internal.access java.base/jdk.internal.misc java.base/sun.nio.ch java.base/sun.util.calendar jdk.management/com.sun.management.internal</Add-Opens>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/distribution.xml</descriptor>
              </descriptors>
              <finalName>trunkline</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The last step: ./trunkline compares the sources with the time of this file. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- All that a plain Java program needs on its class path. -->
                <jar destfile="${project.build.directory}/class-path/trunkline.jar" modificationtime="${project.build.outputTimestamp}">
                  <manifest>
                    <attribute name="Class-Path" value="trunkline-launcher.jar ../bundles/trunkline-api.jar ../bundles/trunkline-model.jar"/>
                  </manifest>
                </jar>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>stamp</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <echo file="${project.build.directory}/trunkline/VERSION" message="${project.version}${line.separator}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>archive</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <!-- So that the kit is built before the sdk folder. The scope keeps it out of the bundles. -->
        <dependency>
          <groupId>org.trunkline</groupId>
          <artifactId>trunkline-kit</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <dependencies>
              <dependency>
                <groupId>org.trunkline</groupId>
                <artifactId>trunkline-release</artifactId>
                <version>${project.version}</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <id>sdk-and-notices</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/sdk"/>
                    <java classname="org.trunkline.release.Sdk" classpathref="maven.plugin.classpath"
                          fork="true" failonerror="true">
                      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                      <arg file="${project.basedir}/.."/>
                      <arg value="${project.version}"/>
                      <arg file="${project.build.directory}/sdk"/>
                      <arg pathref="maven.compile.classpath"/>
                    </java>
                    <delete dir="${project.build.directory}/licenses"/>
                    <java classname="org.trunkline.release.Notices" classpathref="maven.plugin.classpath"
                          fork="true" failonerror="true">
                      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                      <arg file="${project.basedir}/.."/>
                      <arg value="${project.version}"/>
                      <arg file="${settings.localRepository}"/>
                      <arg pathref="maven.runtime.classpath"/>
                      <arg file="${project.build.directory}/licenses"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>extras</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/assembly/extras.xml</descriptor>
                  </descriptors>
                  <finalName>trunkline</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                </configuration>
              </execution>
              <execution>
                <id>archive</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/assembly/archive.xml</descriptor>
                  </descriptors>
                  <finalName>trunkline-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <recompressZippedFiles>false</recompressZippedFiles>
                  <tarLongFileMode>posix</tarLongFileMode>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
