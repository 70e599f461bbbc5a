<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.quantifield.simulation</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <!-- Unit tests find the executors through plugin.xml. -->
    <maven.test.additionalClasspath>${project.basedir}</maven.test.additionalClasspath>
  </properties>
</project>
