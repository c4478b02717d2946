<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lazycfr</groupId>
    <artifactId>parent</artifactId>
    <version>0.5.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>forms-exact</artifactId>
  <description>Turns a run's strategies into an equilibrium in fractions, and proves it.</description>

  <properties>
    <builds.on>forms-histories</builds.on>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>forms-histories</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-random</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
