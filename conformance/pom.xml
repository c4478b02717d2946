<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lazycfr</groupId>
    <artifactId>parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>conformance</artifactId>
  <description>The checks that a plugin must pass.</description>

  <properties>
    <module.above>engine</module.above>
    <module.beside>games-random</module.beside>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-random</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Rules are checked in the real solver. -->
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>solvers-cfr</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>solvers-lazy</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
