<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>projects</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Projects with their own versions of our libraries. The script gives each a copy of src.</description>

  <modules>
    <module>graaljs-25.0.2</module>
    <module>graaljs-24.2.2</module>
    <module>spring-boot-3.2</module>
    <module>spring-boot-3.3</module>
    <module>module-path</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- When the project runs its own GraalJS: before the checks, after them, or never. -->
    <graaljs.runs>never</graaljs.runs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.10.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <!-- Where two class loaders want one native library, GraalJS would otherwise only warn. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dpolyglotimpl.AttachLibraryFailureAction=throw -Dgraaljs.runs=${graaljs.runs}</argLine>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>with-api-snapshot</id>
      <dependencies>
        <dependency>
          <groupId>dev.apisnapshot</groupId>
          <artifactId>api-snapshot-junit5</artifactId>
          <version>0.1.0-SNAPSHOT</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
