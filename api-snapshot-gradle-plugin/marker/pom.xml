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

  <!-- Gradle looks a plugin's id up under this name. -->
  <artifactId>dev.apisnapshot.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>api-snapshot Gradle plugin marker</name>
  <description>Leads from the plugin id dev.apisnapshot to the Gradle plugin.</description>

  <dependencies>
    <dependency>
      <groupId>dev.apisnapshot</groupId>
      <artifactId>api-snapshot-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
