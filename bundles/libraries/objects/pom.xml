<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.calderon</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>objects</artifactId>
  <description>Finds the objects in a recovered field, and measures or labels them.</description>

  <dependencies>
    <dependency>
      <groupId>org.calderon</groupId>
      <artifactId>fem</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
