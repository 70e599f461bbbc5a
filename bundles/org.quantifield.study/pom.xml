<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.quantifield.study</artifactId>
  <name>Quantifield Studies</name>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <!-- The starter studies, of which there is thus only one copy. -->
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <excludes>
          <exclude>plugin/**</exclude>
          <exclude>java/**</exclude>
          <exclude>**/*.results/**</exclude>
          <exclude>**/__pycache__/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
