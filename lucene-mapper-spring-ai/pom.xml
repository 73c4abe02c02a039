<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.lucenemapper</groupId>
    <artifactId>lucene-mapper-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lucene-mapper-spring-ai</artifactId>
  <name>Lucene Mapper for Spring AI</name>
  <description>An embedded and durable VectorStore for Spring AI</description>

  <dependencies>
    <dependency>
      <groupId>io.github.lucenemapper</groupId>
      <artifactId>lucene-mapper-spring-boot-starter</artifactId>
    </dependency>
    <!-- The model for an application that has no EmbeddingModel. One that has may exclude it. -->
    <dependency>
      <groupId>io.github.lucenemapper</groupId>
      <artifactId>lucene-mapper-spring-boot-starter-semantic</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.ai</groupId>
      <artifactId>spring-ai-vector-store</artifactId>
      <version>${spring-ai.version}</version>
    </dependency>

    <dependency>
      <groupId>org.springframework.ai</groupId>
      <artifactId>spring-ai-test</artifactId>
      <version>${spring-ai.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.lucenemapper</groupId>
      <artifactId>lucene-mapper-spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
