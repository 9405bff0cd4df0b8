<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- It stands outside the main build, so that it takes the installed jars as an application does, on either Boot. -->
  <groupId>org.mensura</groupId>
  <artifactId>ways-in</artifactId>
  <version>0.1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
    <junit.version>5.14.4</junit.version>
    <boot.line>boot3</boot.line>
    <boot.version>3.5.16</boot.version>
    <springdoc.version>2.9.1</springdoc.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.mensura</groupId>
        <artifactId>bom</artifactId>
        <version>0.1.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>${boot.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-spring</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-jpa</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-validation</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-icu</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-si</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-imperial</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-uscustomary</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-nonstandard</artifactId> </dependency>
    <dependency> <groupId>org.mensura</groupId> <artifactId>units-currency</artifactId> </dependency>

    <dependency> <groupId>org.springframework.boot</groupId> <artifactId>spring-boot-starter-web</artifactId> </dependency>
    <dependency> <groupId>org.springframework.boot</groupId> <artifactId>spring-boot-starter-webflux</artifactId> </dependency>
    <dependency> <groupId>org.springframework.boot</groupId> <artifactId>spring-boot-starter-data-jpa</artifactId> </dependency>
    <dependency> <groupId>org.springframework.boot</groupId> <artifactId>spring-boot-starter-validation</artifactId> </dependency>
    <dependency> <groupId>org.springframework.boot</groupId> <artifactId>spring-boot-starter-test</artifactId> </dependency>
    <dependency>
      <groupId>org.springdoc</groupId>
      <artifactId>springdoc-openapi-starter-webmvc-api</artifactId>
      <version>${springdoc.version}</version>
    </dependency>
    <dependency> <groupId>com.h2database</groupId> <artifactId>h2</artifactId> </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin> <artifactId>maven-clean-plugin</artifactId> <version>3.5.0</version> </plugin>
      <plugin> <artifactId>maven-resources-plugin</artifactId> <version>3.3.1</version> </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin> <artifactId>maven-surefire-plugin</artifactId> <version>3.5.4</version> </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>add-test-source</goal></goals>
            <configuration><sources><source>src/${boot.line}/java</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Boot 4 brings both Jacksons. Boot 3 does not use the later one, but the tests do. -->
    <profile>
      <id>boot3</id>
      <activation><activeByDefault>true</activeByDefault></activation>
      <dependencies>
        <dependency> <groupId>tools.jackson.core</groupId> <artifactId>jackson-databind</artifactId> <version>3.3.0</version> </dependency>
        <dependency> <groupId>com.fasterxml.jackson.core</groupId> <artifactId>jackson-annotations</artifactId> <version>2.23</version> </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>boot4</id>
      <properties>
        <junit.version>6.1.3</junit.version>
        <boot.line>boot4</boot.line>
        <boot.version>4.2.0</boot.version>
        <springdoc.version>3.2.0</springdoc.version>
      </properties>
      <dependencies>
        <dependency> <groupId>org.springframework.boot</groupId> <artifactId>spring-boot-starter-webmvc-test</artifactId> </dependency>
        <dependency> <groupId>org.springframework.boot</groupId> <artifactId>spring-boot-starter-webflux-test</artifactId> </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
