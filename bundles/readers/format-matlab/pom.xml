<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.calderon</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>format-matlab</artifactId>
  <description>Reads measurements from MATLAB files.</description>

  <dependencies>
    <dependency>
      <groupId>org.calderon</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.calderon</groupId>
      <artifactId>eit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.calderon</groupId>
      <artifactId>arrays</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
