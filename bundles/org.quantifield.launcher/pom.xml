<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.quantifield.launcher</artifactId>
  <name>Quantifield Launcher</name>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- EclipseStarter is meant for launchers, but its package is marked for Eclipse's own bundles. -->
          <compilerArgs combine.children="append"><arg>-warn:-discouraged</arg></compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
