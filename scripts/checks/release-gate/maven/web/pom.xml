<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>test.gate</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>greeter</artifactId>

  <build>
    <resources>
      <resource>
        <directory>src/main/js</directory>
        <targetPath>META-INF/resources/webjars/greeter/${project.version}</targetPath>
      </resource>
    </resources>
  </build>
</project>
