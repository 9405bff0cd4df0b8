<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mensura</groupId>
    <artifactId>mensura-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>units-core</artifactId>
  <name>Mensura Core</name>
  <description>Typed and run-time quantities, converters, the registry and formatting.</description>

  <properties>
    <module.rules.skip>false</module.rules.skip>
    <module.allowed>units-api</module.allowed>
    <osgi.capabilities>
      Require-Capability: osgi.extender;filter:="(osgi.extender=osgi.serviceloader.processor)";resolution:=optional, \
        osgi.serviceloader;filter:="(osgi.serviceloader=org.mensura.api.UnitSystem)";cardinality:=multiple;resolution:=optional, \
        osgi.serviceloader;filter:="(osgi.serviceloader=org.mensura.core.internal.text.QuantityReader)";resolution:=optional
    </osgi.capabilities>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>mensura-generator</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Only to compile: a mapper that has no Mensura module then writes a value's text. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
