<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wakeline</groupId>
    <artifactId>wakeline-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>wakeline-sample-host</artifactId>
  <name>Wakeline sample host</name>

  <dependencies>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-farm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-farm-optimizer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-farm-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-farm-parquet</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-model-bastankhah-du</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-model-empirical</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.wakeline</groupId>
      <artifactId>wakeline-superposition</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
      <!-- Quietens jHDF for the command; a program that embeds the host picks its own logger. -->
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <!-- The DejaVu fonts, for pictures on a machine that has none. -->
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.1.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The name has no version, so each build replaces the jar that the launcher runs. -->
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <!-- The launcher runs what is gathered in target/lib. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-old-libraries</id>
            <phase>prepare-package</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>gather-libraries</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
