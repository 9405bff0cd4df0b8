<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mensura</groupId>
    <artifactId>mensura-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>units-parser</artifactId>
  <name>Mensura Parser</name>
  <description>Text to units and quantities, over whichever systems are present.</description>

  <properties>
    <module.rules.skip>false</module.rules.skip>
    <module.allowed>units-core</module.allowed>
    <osgi.capabilities>
      Provide-Capability: osgi.serviceloader;osgi.serviceloader="org.mensura.core.internal.text.QuantityReader"
      Require-Capability: osgi.extender;filter:="(osgi.extender=osgi.serviceloader.registrar)";resolution:=optional
    </osgi.capabilities>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-si</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-imperial</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-uscustomary</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-nonstandard</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-currency</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>mensura-generator</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <!-- It has no tables, but counts towards the size of the smallest runtime. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>compact</id>
            <phase>process-classes</phase>
            <goals><goal>java</goal></goals>
            <configuration>
              <mainClass>org.mensura.generator.Compactor</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${generated.dir}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
