<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.necessity</groupId>
    <artifactId>necessity</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>properties</artifactId>
  <description>Specs as monitors and properties: the search, campaigns, and the JUnit 5 and jqwik API.</description>

  <dependencies>
    <dependency>
      <groupId>org.necessity</groupId>
      <artifactId>generators</artifactId>
    </dependency>
    <dependency>
      <groupId>org.necessity</groupId>
      <artifactId>fuzz-corpus</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.necessity</groupId>
      <artifactId>bytecode</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
