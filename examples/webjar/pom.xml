<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>badge</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <name>Example: a WebJar</name>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- This example is never published. Leave these two out of your copy. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mvnpm</groupId>
      <artifactId>htm</artifactId>
      <version>3.1.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/js</directory>
        <targetPath>META-INF/resources/webjars/badge/${project.version}</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>dev.apisnapshot</groupId>
        <artifactId>api-snapshot-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <configuration>
          <packages>
            <!-- The jar that this module ships. It imports htm from the class path. -->
            <package>com.example:badge</package>
            <!-- A dependency, so that an upgrade shows what it changes. -->
            <package>org.mvnpm:htm</package>
          </packages>
          <include>
            <subpath>.</subpath>
          </include>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
