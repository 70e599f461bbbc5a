<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.quantifield.ui</artifactId>
  <name>Quantifield Workbench</name>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <!-- The manual, for the Help menu. -->
        <directory>../..</directory>
        <targetPath>manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>CONTRIBUTING.md</include>
          <include>NOTICE.md</include>
          <include>docs/*.md</include>
          <include>docs/images/*.png</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
