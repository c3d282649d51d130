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

  <artifactId>gyre-native</artifactId>
  <packaging>pom</packaging>
  <name>Gyre native command</name>
  <description>Builds the command as a GraalVM native image, and assembles target/gyre-native.</description>

  <properties>
    <gyre.root>${project.basedir}/../..</gyre.root>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.gyre</groupId>
      <artifactId>gyre-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- This only orders the build: the scripts, the man page and the completions come from target/gyre. -->
    <dependency>
      <groupId>dev.gyre</groupId>
      <artifactId>gyre-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Files with a fixed time would pass for current ones. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>remove-old-distribution</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <filesets>
                <fileset>
                  <directory>${gyre.root}/target/gyre-native</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.graalvm.buildtools</groupId>
        <artifactId>native-maven-plugin</artifactId>
        <version>0.11.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>compile-no-fork</goal>
            </goals>
            <configuration>
              <mainClass>dev.gyre.cli.Main</mainClass>
              <imageName>gyre-native</imageName>
              <outputDirectory>${project.build.directory}/image</outputDirectory>
              <!-- The jars carry all the metadata and options. -->
              <metadataRepository>
                <enabled>false</enabled>
              </metadataRepository>
              <!-- An image reads arguments and file names in the charset of its builder. -->
              <environment>
                <LC_ALL>C.UTF-8</LC_ALL>
              </environment>
              <buildArgs>
                <buildArg>-march=compatibility</buildArg>
              </buildArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly.xml</descriptor>
                <descriptor>src/main/archive.xml</descriptor>
              </descriptors>
              <outputDirectory>${gyre.root}/target</outputDirectory>
              <finalName>gyre-native</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
