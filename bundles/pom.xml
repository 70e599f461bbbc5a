<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../releng</relativePath>
  </parent>
  <artifactId>quantifield-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.quantifield.core</module>
    <module>org.quantifield.numerics</module>
    <module>org.quantifield.distributions</module>
    <module>org.quantifield.mesh</module>
    <module>org.quantifield.formats</module>
    <module>org.quantifield.openfoam</module>
    <module>org.quantifield.cae</module>
    <module>org.quantifield.hdf</module>
    <module>org.quantifield.excel</module>
    <module>org.quantifield.simulation</module>
    <module>org.quantifield.fem</module>
    <module>org.quantifield.recorded</module>
    <module>org.quantifield.external</module>
    <module>org.quantifield.slurm</module>
    <module>org.quantifield.surrogate</module>
    <module>org.quantifield.screening</module>
    <module>org.quantifield.collocation</module>
    <module>org.quantifield.metamodel</module>
    <module>org.quantifield.statistics</module>
    <module>org.quantifield.reliability</module>
    <module>org.quantifield.results</module>
    <module>org.quantifield.study</module>
    <module>org.quantifield.report</module>
    <module>org.quantifield.cli</module>
    <module>org.quantifield.launcher</module>
  </modules>

  <properties>
    <!-- Unit tests find their bundle's extensions through its plugin.xml. -->
    <maven.test.additionalClasspath>${project.basedir}</maven.test.additionalClasspath>
    <!-- Most tests are too short for the optimising compiler to pay; see build.properties for the others. -->
    <test.compiler.level>1</test.compiler.level>
  </properties>

  <!-- Plain unit tests (src/test/java) get their libraries from Maven, not from the target platform. -->
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.12.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <!-- The null analysis is for the source alone. -->
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.self="override">
                <arg>-properties</arg>
                <arg>${maven.multiModuleProjectDirectory}/releng/lint/ecj-tests.prefs</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector -XX:+UseSerialGC -XX:TieredStopAtLevel=${test.compiler.level}</argLine>
          <systemPropertyVariables>
            <quantifield.root>${maven.multiModuleProjectDirectory}</quantifield.root>
            <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
            <jqwik.database>target/jqwik-database</jqwik.database>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>unit-tests</id>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>workbench</id>
      <activation>
        <property><name>!product.only</name></property>
      </activation>
      <modules>
        <module>org.quantifield.ui</module>
      </modules>
    </profile>
  </profiles>
</project>
