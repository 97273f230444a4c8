<?xml version="1.0" encoding="UTF-8"?>
<!-- Fills the installation's "api": the bundles that a plug-in may build on, their sources, and the Javadoc. -->
<project default="all">
  <property name="checkout" location="${basedir}/../.."/>

  <target name="all" depends="javadoc">
    <mkdir dir="${installation}/api"/>
    <subant genericantfile="${ant.file}" target="bundle">
      <property name="installation" value="${installation}"/>
      <dirset dir="${checkout}/bundles" includes="api/src/main,numerics/*/src/main,libraries/*/src/main"
              excludes="numerics/kernels-vector/**"/>
    </subant>
    <copy file="${javadoc.jar}" todir="${installation}/api"/>
  </target>

  <target name="bundle">
    <property name="folder" location="${basedir}/../.."/>
    <basename property="module" file="${folder}"/>
    <property name="sources" location="${installation}/api/calderon-${module}-sources.jar"/>
    <!-- The date is before that which bnd gives the classes, or javac would compile these sources with a plug-in's. -->
    <zip destfile="${sources}" basedir="java" modificationtime="1980-01-15T00:00:00+0000"/>
    <!-- An IDE does not look for sources beside a jar that Maven knows only by its path, but it does look inside. -->
    <zip destfile="${installation}/api/calderon-${module}.jar" filesonly="true">
      <zipfileset src="${installation}/bundles/calderon-${module}.jar"/>
      <zipfileset src="${sources}"/>
    </zip>
  </target>

  <!-- Javadoc covers the packages that have a version, and the embedding jar's. -->
  <target name="find-promised">
    <pathconvert property="versioned" pathsep=",">
      <fileset dir="${checkout}" includes="bundles/**/src/main/java/**/package-info.java" excludes="**/target/**">
        <contains text="@Version("/>
      </fileset>
      <chainedmapper>
        <globmapper from="${checkout}/*" to="*" handledirsep="true"/>
        <regexpmapper from="(.*)package-info.java" to="\1*.java"/>
      </chainedmapper>
    </pathconvert>
    <fileset id="promised" dir="${checkout}"
             includes="${versioned},bnd-workspace/embedding/src/main/java/org/calderon/embedding/*.java"/>
    <property name="javadoc.jar" location="${project.build.directory}/calderon-api-javadoc.jar"/>
    <uptodate property="javadoc.current" targetfile="${javadoc.jar}">
      <srcfiles refid="promised"/>
    </uptodate>
  </target>

  <target name="javadoc" depends="find-promised" unless="javadoc.current">
    <property name="pages" location="${project.build.directory}/javadoc"/>
    <delete dir="${pages}"/>
    <delete file="${javadoc.jar}"/>
    <javadoc destdir="${pages}" doctitle="Calderon ${project.version}" windowtitle="Calderon" encoding="UTF-8"
             docencoding="UTF-8" noindex="true" notree="true" nohelp="true" useexternalfile="true" failonerror="true">
      <fileset refid="promised"/>
      <classpath>
        <fileset dir="${installation}" includes="bundles/*.jar,lib/*.jar"/>
        <path refid="maven.compile.classpath"/>
      </classpath>
      <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
    </javadoc>
    <zip destfile="${javadoc.jar}" basedir="${pages}"/>
  </target>
</project>
