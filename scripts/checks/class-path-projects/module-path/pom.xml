<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>projects</artifactId>
    <version>1</version>
  </parent>
  <artifactId>module-path</artifactId>

  <properties>
    <graaljs.runs>after</graaljs.runs>
  </properties>

  <dependencies>
    <!-- The very release that we bundle, so that both would load the same native library. -->
    <dependency>
      <groupId>org.graalvm.polyglot</groupId>
      <artifactId>polyglot</artifactId>
      <version>${bundled.graaljs.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.polyglot</groupId>
      <artifactId>js-community</artifactId>
      <version>${bundled.graaljs.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
