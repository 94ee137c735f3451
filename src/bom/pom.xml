<?xml version="1.0" encoding="UTF-8"?>
<!-- It has no parent, so that importing it fixes the versions of Wakeline's jars and of nothing else. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.wakeline</groupId>
  <artifactId>wakeline-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Wakeline BOM</name>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-model-bastankhah-du</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-model-empirical</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-superposition</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-tck</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-farm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-farm-optimizer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-farm-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-sample-host</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.wakeline</groupId>
        <artifactId>wakeline-plugin</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
