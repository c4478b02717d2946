<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lazycfr</groupId>
    <artifactId>parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>testkit</artifactId>
  <description>The conformance checks as JUnit tests.</description>

  <properties>
    <module.above>conformance</module.above>
    <api-docs.skip>false</api-docs.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>conformance</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-kuhn</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
