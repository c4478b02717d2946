<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lazycfr</groupId>
    <artifactId>parent</artifactId>
    <version>0.5.0</version>
  </parent>
  <artifactId>engine</artifactId>
  <description>Finds and wires plugins, and runs solvers.</description>

  <properties>
    <builds.on>forms-*</builds.on>
    <api-docs.skip>false</api-docs.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>forms-compact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>forms-growing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>forms-exact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.objenesis</groupId>
      <artifactId>objenesis</artifactId>
      <version>3.6</version>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-kuhn</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- What other modules' tests share. It is made even where tests are skipped, since Maven resolves it there too. -->
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>**/fixtures/*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
