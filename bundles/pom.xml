<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.calderon</groupId>
    <artifactId>calderon</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <!-- numerics -->
    <module>linalg</module>
    <module>kernels-vector</module>

    <module>mesh</module>
    <module>fem</module>

    <!-- contracts -->
    <module>api</module>

    <!-- libraries -->
    <module>descent</module>
    <module>eit</module>
    <module>formula</module>
    <module>hdf</module>
    <module>plot</module>
    <module>survey</module>
    <module>text</module>
    <module>timedomain</module>

    <!-- algorithms -->
    <module>marker-dorfler</module>
    <module>marker-equidistribution</module>
    <module>marker-maximum</module>
    <module>marker-uniform</module>
    <module>model-cem</module>
    <module>model-maxwell</module>
    <module>model-neumann</module>
    <module>model-wave</module>
    <module>optimizer-bfgs</module>
    <module>optimizer-gauss-newton</module>
    <module>optimizer-ncg</module>
    <module>optimizer-primal-dual</module>
    <module>regularizer-ambrosio-tortorelli</module>
    <module>regularizer-h1</module>
    <module>regularizer-h2</module>
    <module>regularizer-l2</module>
    <module>regularizer-multi-well</module>
    <module>regularizer-tv</module>
    <module>start-formula</module>
    <module>start-homogeneous</module>
    <module>start-layer-stripping</module>

    <!-- readers -->
    <module>format-abem</module>
    <module>format-eit-csv</module>
    <module>format-eit-devices</module>
    <module>format-gmsh</module>
    <module>format-matlab</module>
    <module>format-r2</module>
    <module>format-res2dinv</module>
    <module>format-supersting</module>
    <module>format-syscal</module>
    <module>format-traces-csv</module>
    <module>format-traces-hdf5</module>
    <module>format-unified</module>

    <!-- writers -->
    <module>format-animation</module>
    <module>format-inclusions</module>
    <module>format-labels</module>
    <module>format-results</module>
    <module>format-vtk</module>
    <module>report</module>

    <!-- wiring -->
    <module>pipeline</module>

    <!-- front ends -->
    <module>cli</module>
    <module>shell</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <version>1.4.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.calderon</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
