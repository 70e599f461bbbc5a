<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../releng</relativePath>
  </parent>
  <artifactId>quantifield-tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.quantifield.eclipse</module>
    <module>org.quantifield.acceptance.tests</module>
    <module>org.quantifield.ui.tests</module>
  </modules>
</project>
