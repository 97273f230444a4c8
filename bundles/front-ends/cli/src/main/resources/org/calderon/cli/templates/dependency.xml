    <dependency>
      <groupId>org.calderon</groupId>
      <artifactId>__module__</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${calderon.api}/calderon-__module__.jar</systemPath>
    </dependency>
