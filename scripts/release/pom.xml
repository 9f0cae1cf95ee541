<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.apisnapshot</groupId>
    <artifactId>api-snapshot-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>api-snapshot-release</artifactId>
  <packaging>pom</packaging>
  <name>api-snapshot release bundle</name>
  <description>Zips what the other modules have deployed. Only the release profile builds it.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <!-- These make it wait for every published module, in a parallel build too. -->
  <dependencies>
    <dependency>
      <groupId>dev.apisnapshot</groupId>
      <artifactId>api-snapshot-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.apisnapshot</groupId>
      <artifactId>api-snapshot-junit5</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.apisnapshot</groupId>
      <artifactId>api-snapshot-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.apisnapshot</groupId>
      <artifactId>dev.apisnapshot.gradle.plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>deploy</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="${release.target}/api-snapshot-${project.version}-bundle.zip"
                     basedir="${release.target}/central"
                     excludes="**/maven-metadata.xml*,**/*.asc.*"
                     filesonly="true"
                     whenempty="fail"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
