<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../releng</relativePath>
  </parent>
  <artifactId>quantifield-features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.quantifield.feature</module>
    <module>org.quantifield.headless.feature</module>
  </modules>

  <profiles>
    <profile>
      <id>workbench</id>
      <activation>
        <property><name>!product.only</name></property>
      </activation>
      <modules>
        <module>org.quantifield.ui.feature</module>
        <module>org.quantifield.workbench.feature</module>
      </modules>
    </profile>
  </profiles>
</project>
