<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mensura</groupId>
    <artifactId>mensura-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>units-binding</artifactId>
  <name>Mensura Binding</name>
  <description>What the JSON, Spring, validation and JPA modules share. It has no API of its own.</description>

  <dependencies>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-parser</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
