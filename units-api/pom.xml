<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mensura</groupId>
    <artifactId>mensura-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>units-api</artifactId>
  <name>Mensura API</name>
  <description>Units, dimensions, prefixes and the UnitSystem service.</description>

  <properties>
    <module.rules.skip>false</module.rules.skip>
  </properties>

  <dependencies>
    <!-- Only to compile: a mapper that has no Mensura module then writes a value's text. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
