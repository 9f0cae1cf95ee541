<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
         child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.apisnapshot</groupId>
  <artifactId>api-snapshot-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>api-snapshot</name>
  <description>Snapshot testing for the public API of JavaScript and TypeScript packages, from the JVM.</description>
  <url>${repository.url}</url>

  <licenses>
    <license>
      <name>MIT</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The api-snapshot contributors</name>
      <url>${repository.url}</url>
    </developer>
  </developers>

  <scm child.scm.connection.inherit.append.path="false"
       child.scm.developerConnection.inherit.append.path="false"
       child.scm.url.inherit.append.path="false">
    <connection>scm:git:${repository.url}.git</connection>
    <developerConnection>scm:git:${repository.url}.git</developerConnection>
    <url>${repository.url}</url>
  </scm>

  <modules>
    <module>api-snapshot-library-list</module>
    <module>api-snapshot-libraries</module>
    <module>api-snapshot-core</module>
    <module>api-snapshot-cli</module>
    <module>api-snapshot-junit5</module>
    <module>api-snapshot-maven-plugin</module>
    <module>api-snapshot-gradle-plugin</module>
    <module>api-snapshot-gradle-plugin/marker</module>
    <module>integration-tests</module>
  </modules>

  <properties>
    <!-- A reserved name that leads nowhere. The release profile refuses it. -->
    <repository.url>https://example.invalid/api-snapshot</repository.url>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Whoever only installs needs no formatter. -->
    <maven.test.skip>false</maven.test.skip>
    <spotless.check.skip>${maven.test.skip}</spotless.check.skip>
    <!-- Later GraalJS lines print warnings on JDK 17. -->
    <graaljs.version>25.0.5</graaljs.version>
    <junit.version>5.13.4</junit.version>
    <errorprone.flags>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/generated-.*</errorprone.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.apisnapshot</groupId>
        <artifactId>api-snapshot-core</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <!-- Whatever depends on the default locale or charset is most likely to fail under these. -->
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9</argLine>
            <!-- Our tests write first snapshots and expect drift, wherever they run. -->
            <excludedEnvironmentVariables>CI,UPDATE_SNAPSHOT</excludedEnvironmentVariables>
            <environmentVariables>
              <!-- No test fills or trusts the cache of whoever runs it. -->
              <API_SNAPSHOT_CACHE>${project.build.directory}/user-cache</API_SNAPSHOT_CACHE>
            </environmentVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-Xlint:all,-processing,-serial,-path,-classfile</arg>
            <!-- Linking each + on strings at run time would be a large part of a short run. -->
            <arg>-XDstringConcat=inline</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.apisnapshot</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${errorprone.flags} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=dev.apisnapshot</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
              <!-- Seen from the root: the examples have no parent to inherit this plugin from. -->
              <include>examples/*/src/**/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>1.28.0</version>
            </googleJavaFormat>
          </java>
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

  <profiles>
    <profile>
      <!-- A profile, since `mvn spotless:apply` would stop at the examples, which do not know that plugin. -->
      <id>examples</id>
      <activation>
        <property>
          <name>!skipExamples</name>
        </property>
      </activation>
      <modules>
        <module>examples/junit</module>
        <module>examples/maven-plugin</module>
        <module>examples/monorepo</module>
        <module>examples/teavm</module>
        <module>examples/webjar</module>
      </modules>
    </profile>
    <profile>
      <!-- No google-java-format runs on both 17 and 25. CI checks the format on 17. -->
      <id>newer-jdk</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <spotless.check.skip>true</spotless.check.skip>
      </properties>
    </profile>
    <profile>
      <!-- A profile, so that the launcher's own build does not even download these plugins. -->
      <id>distribution</id>
      <activation>
        <property>
          <name>!skipDistribution</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
              <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- `mvn clean deploy -Prelease` signs everything and zips it for Maven Central. It uploads nothing. -->
      <id>release</id>
      <modules>
        <module>scripts/release</module>
      </modules>
      <properties>
        <release.target>${maven.multiModuleProjectDirectory}/target</release.target>
        <!-- A module that overrides this is neither signed nor bundled. -->
        <maven.deploy.skip>false</maven.deploy.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>start-release</id>
                <inherited>false</inherited>
                <phase>validate</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <fail message="Cannot release the version ${project.version}. Replace it in every file that has it, as CONTRIBUTING.md shows.">
                      <condition>
                        <contains string="${project.version}" substring="SNAPSHOT"/>
                      </condition>
                    </fail>
                    <!-- The file is published as it is, so a -D flag must not satisfy this. -->
                    <fail message="Cannot release with the placeholder URL. Edit the property repository.url in pom.xml.">
                      <condition>
                        <resourcecontains resource="${project.basedir}/pom.xml" substring="&lt;repository.url&gt;https://example.invalid"/>
                      </condition>
                    </fail>
                    <fail if="skipDistribution" message="Cannot release without sources and Javadoc. Leave out -DskipDistribution."/>
                    <delete dir="${release.target}/central"/>
                    <delete file="${release.target}/api-snapshot-${project.version}-bundle.zip"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <configuration>
              <skip>${maven.deploy.skip}</skip>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-deploy-plugin</artifactId>
            <version>3.1.4</version>
            <configuration>
              <altDeploymentRepository>bundle::file:${release.target}/central</altDeploymentRepository>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
