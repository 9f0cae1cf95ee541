<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>basket</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <name>Example: a Scala.js library</name>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <scala.version>2.13.16</scala.version>
    <scalajs.version>1.19.0</scalajs.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.scala-js</groupId>
      <artifactId>scalajs-library_2.13</artifactId>
      <version>${scalajs.version}</version>
    </dependency>
    <dependency>
      <groupId>org.scala-js</groupId>
      <artifactId>scalajs-scalalib_2.13</artifactId>
      <version>${scala.version}+${scalajs.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <version>4.9.5</version>
        <configuration>
          <recompileMode>all</recompileMode>
          <compilerPlugins>
            <compilerPlugin>
              <groupId>org.scala-js</groupId>
              <artifactId>scalajs-compiler_${scala.version}</artifactId>
              <version>${scalajs.version}</version>
            </compilerPlugin>
          </compilerPlugins>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Scala.js has no Maven plugin, so link.scala calls the linker. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <!-- As under sbt, the linker runs on Scala 2.12, whatever the library's version. -->
          <dependency>
            <groupId>org.scala-js</groupId>
            <artifactId>scalajs-linker_2.12</artifactId>
            <version>${scalajs.version}</version>
          </dependency>
          <dependency>
            <groupId>org.scala-lang</groupId>
            <artifactId>scala-compiler</artifactId>
            <version>2.12.20</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="scala.tools.nsc.MainGenericRunner" classpathref="maven.plugin.classpath"
                      fork="true" failonerror="true">
                  <arg line="-usejavacp -nocompdaemon"/>
                  <arg file="link.scala"/>
                  <arg pathref="maven.compile.classpath"/>
                  <arg file="${project.build.directory}/basket"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>dev.apisnapshot</groupId>
        <artifactId>api-snapshot-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <configuration>
          <packages>
            <package>target/basket</package>
          </packages>
          <entries>
            <entry>.=main.js</entry>
          </entries>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
