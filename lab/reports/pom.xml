<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lazycfr</groupId>
    <artifactId>parent</artifactId>
    <version>0.5.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>lab-reports</artifactId>
  <description>Reports, figures and the strategy page.</description>

  <properties>
    <builds.on>lab-experiments</builds.on>
    <echarts.folder>META-INF/resources/webjars/echarts/${echarts.version}</echarts.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>lab-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Its one file that we use is copied into our jar. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>${echarts.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <!-- Only for encrypting and signing. -->
        <exclusion>
          <groupId>org.bouncycastle</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>de.rototor.pdfbox</groupId>
      <artifactId>graphics2d</artifactId>
      <version>3.0.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.apache.pdfbox</groupId>
          <artifactId>pdfbox</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.20</version>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-classic</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-holdem</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-leduc</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lazycfr</groupId>
      <artifactId>games-random</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- Reports embed this script and are passed on alone, so its terms go in front of it. -->
          <execution>
            <id>chart-library</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="webjar" location="${org.webjars.npm:echarts:jar}"/>
                <concat destfile="${project.build.outputDirectory}/${echarts.folder}/dist/echarts.min.js" encoding="UTF-8" outputencoding="UTF-8">
                  <string value="/*&#10;"/>
                  <zipentry zipfile="${webjar}" name="${echarts.folder}/NOTICE"/>
                  <string value="&#10;"/>
                  <zipentry zipfile="${webjar}" name="${echarts.folder}/LICENSE"/>
                  <string value="&#10;The terms below are those of d3.js, and also of ZRender, which ECharts contains.&#10;"/>
                  <string value="ZRender is Copyright (c) 2017, Baidu Inc. All rights reserved.&#10;&#10;"/>
                  <zipentry zipfile="${webjar}" name="${echarts.folder}/licenses/LICENSE-d3"/>
                  <string value="*/&#10;"/>
                  <zipentry zipfile="${webjar}" name="${echarts.folder}/dist/echarts.min.js"/>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
