<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
    child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>io.github.lucenemapper</groupId>
  <artifactId>lucene-mapper-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Lucene Mapper</name>
  <description>Full-text search for Spring Boot applications, with no server to run</description>
  <url>https://github.com/lucenemapper</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <id>lucenemapper</id>
      <name>The Lucene Mapper project</name>
      <url>https://github.com/lucenemapper</url>
    </developer>
  </developers>

  <scm child.scm.url.inherit.append.path="false">
    <url>https://github.com/lucenemapper</url>
  </scm>

  <modules>
    <module>lucene-mapper-spring-boot-autoconfigure</module>
    <module>lucene-mapper-spring-boot-starter</module>
    <module>lucene-mapper-spring-boot-starter-test</module>
    <module>lucene-mapper-spring-boot-starter-semantic</module>
    <module>lucene-mapper-spring-ai</module>
    <module>kotlin-tests</module>
    <module>benchmarks</module>
    <module>demo-web-app</module>
  </modules>

  <properties>
    <java.version>17</java.version>
    <!-- The time of every entry in a jar, which makes builds reproducible. -->
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <lucene.version>9.12.3</lucene.version>
    <!-- The one that lucene-analysis-icu is built with. -->
    <icu4j.version>74.2</icu4j.version>
    <tika.version>3.3.3</tika.version>
    <opensearch-java.version>3.2.0</opensearch-java.version>
    <spring-ai.version>2.0.2</spring-ai.version>
    <!-- The newest releases of these two that run on Java 17. -->
    <error-prone.version>2.42.0</error-prone.version>
    <checkstyle.version>12.3.1</checkstyle.version>
    <nullaway.version>0.14.4</nullaway.version>
    <!-- Lets "spring-boot:run" pass over every module but the demo. -->
    <spring-boot.run.skip>true</spring-boot.run.skip>
    <!-- The folder of real data sets. Tests that need it are skipped while this is empty. -->
    <testdata/>
    <!-- Surefire leaves out the tests with this tag, unless -Pslow is given. -->
    <excludedGroups>slow</excludedGroups>
    <!-- Test JVMs are short-lived, so they finish sooner without the optimizing compiler. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g</argLine>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.lucenemapper</groupId>
        <artifactId>lucene-mapper-spring-boot-autoconfigure</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.lucenemapper</groupId>
        <artifactId>lucene-mapper-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.lucenemapper</groupId>
        <artifactId>lucene-mapper-spring-boot-starter-test</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.lucenemapper</groupId>
        <artifactId>lucene-mapper-spring-boot-starter-semantic</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <!-- The published modules name these two. -->
      <plugins>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <configuration>
            <forceCreation>true</forceCreation>
          </configuration>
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
          <configuration>
            <doclint>all,-missing</doclint>
            <quiet>true</quiet>
            <bottom>Lucene Mapper is licensed under Apache-2.0.</bottom>
            <detectOfflineLinks>false</detectOfflineLinks>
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
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>no-unasked-network-calls</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <excludes>
                    <exclude>ai.djl*</exclude>
                    <exclude>org.springframework.ai:spring-ai-transformers</exclude>
                    <exclude>com.microsoft.onnxruntime:*:(1.20.0,)</exclude>
                  </excludes>
                  <message>These open network connections that nobody asked for. Exclude them.</message>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <testdata>${testdata}</testdata>
            <expected-lucene>${lucene.version}</expected-lucene>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The formatter, the linter and the type checks. -Dquick leaves them out. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <showWarnings>true</showWarnings>
                  <compilerArgs>
                    <!-- "processing" only reports annotations that no processor claims, such as Spring's. -->
                    <arg>-Xlint:all,-processing</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.* -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:CustomContractAnnotations=org.springframework.lang.Contract</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>${error-prone.version}</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>${nullaway.version}</version>
                    </path>
                  </annotationProcessorPaths>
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
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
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
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <sourceDirectories>${project.build.sourceDirectory}</sourceDirectories>
              <testSourceDirectories>${project.build.testSourceDirectory}</testSourceDirectories>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>${checkstyle.version}</version>
              </dependency>
            </dependencies>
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
    </profile>
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.javadoc.skip>true</maven.javadoc.skip>
      </properties>
    </profile>
    <profile>
      <id>slow</id>
      <properties>
        <excludedGroups/>
      </properties>
    </profile>
    <!-- -Dintegration-tests builds and runs an application against the packaged starters. -->
    <profile>
      <id>integration-tests</id>
      <activation>
        <property>
          <name>integration-tests</name>
        </property>
      </activation>
      <modules>
        <module>integration-tests</module>
      </modules>
    </profile>
  </profiles>
</project>
