<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.calderon</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>plot</artifactId>
  <description>Draws fields on meshes as figures, with colour bars, axes and sensors.</description>

  <dependencies>
    <dependency>
      <groupId>org.calderon</groupId>
      <artifactId>mesh</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf-fonts-roboto</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
