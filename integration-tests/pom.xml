<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.lucenemapper</groupId>
    <artifactId>lucene-mapper-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lucene-mapper-integration-tests</artifactId>
  <packaging>pom</packaging>
  <name>Lucene Mapper Integration Tests</name>
  <description>Builds and runs an application against the packaged starters, as a user would</description>

  <properties>
    <!-- The oldest line of Spring Boot that the starter supports. -->
    <oldest-boot.version>4.0.10</oldest-boot.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.lucenemapper</groupId>
      <artifactId>lucene-mapper-spring-boot-starter-test</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.lucenemapper</groupId>
      <artifactId>lucene-mapper-spring-boot-starter-semantic</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <!-- The starters are installed here, never into the developer's own local repository. -->
          <localRepositoryPath>${project.build.directory}/local-repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <mavenOpts>${argLine}</mavenOpts>
          <filterProperties>
            <newest-boot.version>${project.parent.parent.version}</newest-boot.version>
          </filterProperties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
