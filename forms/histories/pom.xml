<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lazycfr</groupId>
    <artifactId>parent</artifactId>
    <version>0.5.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>forms-histories</artifactId>
  <description>History form: the whole tree in flat arrays.</description>

  <properties>
    <builds.on>forms-ranges</builds.on>
  </properties>

  <dependencies>
    <!-- A range game's size and locks are worked out on its public tree. -->
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>forms-ranges</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-random</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
