<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gyre</groupId>
    <artifactId>gyre-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gyre-gradle-plugin</artifactId>
  <name>Gyre for Gradle</name>
  <description>A plugin that shows a build's percent by time, its time left and its tests.</description>

  <properties>
    <!-- This module exports no API, so its Javadoc is made only on the way to a deploy. -->
    <gyre.javadocPhase>install</gyre.javadocPhase>
    <!-- The few types of Gradle's that the plugin must name. They are read by the compiler, and are not in the jar. -->
    <gyre.declarations>${project.basedir}/src/declarations</gyre.declarations>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.gyre</groupId>
      <artifactId>gyre-build</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.jline</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.fusesource.jansi</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>javax.inject</groupId>
      <artifactId>javax.inject</artifactId>
      <version>1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <implicit>none</implicit>
          <compilerArgs combine.children="append">
            <arg>--source-path</arg>
            <arg>${gyre.declarations}</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <!-- Compiles the entry class a second time, over the first result however new that is. -->
            <id>entry-for-java-8</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>8</release>
              <includes>
                <include>dev/gyre/gradle/GyrePlugin.java</include>
              </includes>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <staleMillis>-2000000000</staleMillis>
              <failOnWarning>false</failOnWarning>
              <showWarnings>false</showWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!--
          Every build script sees a settings plugin's classes before its own. So the few classes of the library that the
          plugin uses get other names, and a build's own version of Gyre is left alone.
        -->
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <relocations>
            <relocation>
              <pattern>dev.gyre</pattern>
              <shadedPattern>dev.gyre.gradle.copy</shadedPattern>
              <excludes>
                <exclude>dev.gyre.gradle.*</exclude>
              </excludes>
            </relocation>
          </relocations>
          <filters combine.self="override">
            <filter>
              <artifact>*:*</artifact>
              <includes>
                <include>dev/gyre/gradle/*</include>
                <include>dev/gyre/build/Test*</include>
                <include>dev/gyre/build/forecast/*</include>
                <include>dev/gyre/build/history/*</include>
                <include>dev/gyre/display/gradle/GradleObject*</include>
                <include>dev/gyre/display/gradle/Status*</include>
                <include>dev/gyre/syntax/*</include>
                <include>dev/gyre/task/state/Forecast.class</include>
                <include>META-INF/gradle-plugins/*</include>
              </includes>
              <excludes>
                <exclude>**/package-info.class</exclude>
                <exclude>dev/gyre/build/forecast/RunForecast*</exclude>
              </excludes>
            </filter>
          </filters>
          <transformers combine.self="override"/>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <sourcepath>${project.build.sourceDirectory}:${gyre.declarations}</sourcepath>
          <subpackages>dev.gyre</subpackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
