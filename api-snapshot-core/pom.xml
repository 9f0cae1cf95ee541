<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.apisnapshot</groupId>
    <artifactId>api-snapshot-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>api-snapshot-core</artifactId>
  <name>api-snapshot core</name>
  <description>Extracts, stores and compares the public API of a JavaScript package.</description>

  <dependencies>
    <dependency>
      <groupId>dev.apisnapshot</groupId>
      <artifactId>api-snapshot-library-list</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.apisnapshot</groupId>
      <artifactId>api-snapshot-libraries</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>3.0.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests use internal classes, so they run without our class loader. -->
          <classpathDependencyExcludes>dev.apisnapshot:api-snapshot-libraries</classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- What Promise, Partial and HTMLElement mean, with TypeScript's licence. -->
            <id>typescript-library</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>typescript</artifactId>
                  <version>6.0.3</version>
                  <includes>**/lib/lib.*.d.ts,**/LICENSE.txt,**/ThirdPartyNoticeText.txt</includes>
                  <excludes>**/lib.webworker.d.ts</excludes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/dev/apisnapshot/internal/types/library</outputDirectory>
              <markersDirectory>${project.build.directory}/unpacked</markersDirectory>
            </configuration>
          </execution>
          <execution>
            <!-- scripts/checks/check-openpkg.mjs runs a class of the tests. -->
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeTypes>jar</includeTypes>
              <excludeArtifactIds>api-snapshot-libraries</excludeArtifactIds>
              <outputFile>${project.build.directory}/test-class-path.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
