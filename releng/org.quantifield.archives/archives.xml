<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the products and the p2 repository, each with the licences and the manual. -->
<project name="archives" default="all">
  <property name="root" location="../.."/>
  <property name="out" location="target/archives"/>
  <property name="common" location="target/common"/>
  <property name="headless" location="../org.quantifield.repository/target/products/org.quantifield.headless/linux/gtk/x86_64"/>
  <property name="workbench" location="../org.quantifield.workbench/target/products/org.quantifield.workbench"/>
  <property name="content" value="plugins/**, features/**, dropins/**, configuration/config.ini, configuration/*/bundles.info"/>
  <loadresource property="release">
    <string value="${version}"/>
    <filterchain><replacestring from="-SNAPSHOT" to=""/></filterchain>
  </loadresource>

  <macrodef name="unix">
    <attribute name="product"/>
    <attribute name="platform"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="${out}/@{product}-${release}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset prefix="@{product}-${release}" dir="@{from}" includes="${content}, lib/**"/>
        <tarfileset prefix="@{product}-${release}" dir="@{from}" includes="quantifield" filemode="755"/>
        <tarfileset prefix="@{product}-${release}" dir="${common}" excludes="examples/plugin/build"/>
        <tarfileset prefix="@{product}-${release}" dir="${common}" includes="examples/plugin/build" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="windows">
    <attribute name="product"/>
    <attribute name="platform"/>
    <attribute name="from"/>
    <sequential>
      <zip compress="false" destfile="${out}/@{product}-${release}-@{platform}.zip">
        <zipfileset prefix="@{product}-${release}" dir="@{from}" includes="${content}, quantifield.cmd"/>
        <zipfileset prefix="@{product}-${release}" dir="${common}"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="${out}"/>
    <delete dir="${common}"/>
    <mkdir dir="${out}"/>
    <copy todir="${common}">
      <fileset dir="${root}" includes="LICENSE, NOTICE.md, README.md, CONTRIBUTING.md, licenses/**, docs/**, examples/**"
          excludes="**/*.results/**, **/__pycache__/**, **/target/**, docs/images/regenerate"/>
    </copy>

    <parallel threadsPerProcessor="1" failonany="true">
      <!-- Most of it is jars, which are compressed already. -->
      <zip compress="false" destfile="${out}/quantifield-p2-${release}.zip">
        <fileset dir="../org.quantifield.workbench/target/repository"/>
        <fileset dir="${common}" includes="LICENSE, NOTICE.md, licenses/**"/>
      </zip>
      <unix product="quantifield-workbench" platform="linux-x86_64" from="${workbench}/linux/gtk/x86_64"/>
      <unix product="quantifield-workbench" platform="linux-aarch64" from="${workbench}/linux/gtk/aarch64"/>
      <unix product="quantifield-workbench" platform="macos-x86_64" from="${workbench}/macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
      <unix product="quantifield-workbench" platform="macos-aarch64" from="${workbench}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
      <windows product="quantifield-workbench" platform="windows-x86_64" from="${workbench}/win32/win32/x86_64"/>
      <unix product="quantifield" platform="linux" from="${headless}"/>
      <unix product="quantifield" platform="macos" from="${headless}"/>
      <windows product="quantifield" platform="windows" from="${headless}"/>
    </parallel>
  </target>
</project>
