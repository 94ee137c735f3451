<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wakeline</groupId>
    <artifactId>wakeline-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>wakeline-farm</artifactId>
  <name>Wakeline farm solver</name>

  <dependencies>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-tabulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-model-bastankhah-du</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-model-empirical</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-superposition</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
