<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mensura</groupId>
    <artifactId>mensura-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>units-ucum</artifactId>
  <name>Mensura UCUM</name>
  <description>UCUM 2.2, the unit codes of HL7 FHIR and laboratory data.</description>

  <dependencies>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-si</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mensura</groupId>
      <artifactId>units-parser</artifactId>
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
      <groupId>org.fhir</groupId>
      <artifactId>ucum</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- UCUM's licence allows its table only whole and unmodified, so it is copied byte for byte. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.fhir</groupId>
                  <artifactId>ucum</artifactId>
                  <includes>ucum-essence.xml</includes>
                  <overWrite>true</overWrite>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/org/mensura/ucum</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
