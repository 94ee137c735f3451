<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wakeline</groupId>
    <artifactId>wakeline-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>wakeline-bom</artifactId>
  <packaging>pom</packaging>
  <name>Wakeline BOM</name>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-api</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-model-bastankhah-du</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-model-empirical</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-superposition</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-tabulation</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-tck</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-farm</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-farm-optimizer</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-farm-io</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-farm-parquet</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-sample-host</artifactId>
        <version>${revision}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-plugin</artifactId>
        <version>${revision}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- The installed BOM has no parent, so it fixes the versions of Wakeline's jars and of nothing else. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <inherited>false</inherited>
        <configuration>
          <flattenMode combine.self="override"/>
          <pomElements>
            <dependencies>remove</dependencies>
            <dependencyManagement>extended_interpolate</dependencyManagement>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
