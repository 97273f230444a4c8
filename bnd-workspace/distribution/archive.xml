<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the installation with the manual, the examples and the licences. -->
<project default="all">
  <target name="all">
    <property name="checkout" location="${basedir}/../.."/>
    <property name="notices" location="${project.build.directory}/notices"/>
    <property name="top" value="calderon-${project.version}"/>
    <property name="archive" location="${project.build.directory}/${top}.zip"/>
    <delete dir="${notices}"/>
    <delete file="${archive}"/>

    <!-- Ant loops only over folders, so each jar is given one. -->
    <copy todir="${notices}">
      <fileset dir="${installation}" includes="bundles/*.jar,lib/*.jar"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*.jar" to="*/library.jar"/>
      </chainedmapper>
    </copy>
    <subant genericantfile="${ant.file}" target="notices">
      <dirset dir="${notices}" includes="*"/>
    </subant>

    <zip destfile="${archive}">
      <zipfileset prefix="${top}" dir="${installation}" includes="bin/calderon" filemode="755"/>
      <zipfileset prefix="${top}" dir="${installation}" excludes="bin/calderon"/>
      <zipfileset prefix="${top}" dir="${checkout}" excludes="**/target/**,**/*-result/**"
                  includes="README.md,LICENSE,CITATION.cff,CONTRIBUTING.md,features/README.md,docs/**,examples/*.toml,examples/quick/*.toml,examples/third-party/**"/>
      <zipfileset prefix="${top}/licences" dir="${basedir}/src/main/licences"/>
      <zipfileset prefix="${top}/licences" dir="${notices}" includes="*/*"/>
    </zip>
  </target>

  <target name="notices">
    <unzip src="library.jar" dest=".">
      <patternset includes="LICENSE*,NOTICE*,about.html,META-INF/*LICENSE*,META-INF/*NOTICE*"/>
      <flattenmapper/>
    </unzip>
    <delete file="library.jar"/>
  </target>
</project>
