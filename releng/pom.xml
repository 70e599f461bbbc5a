<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.quantifield</groupId>
  <artifactId>quantifield-parent</artifactId>
  <version>0.2.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <!-- Keep in step with .mvn/extensions.xml. -->
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <!-- For the modules that are no bundles. -->
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.0</version>
          <configuration>
            <release>17</release>
            <compilerArgs><arg>-Xlint:rawtypes,unchecked,deprecation</arg></compilerArgs>
            <failOnWarning>true</failOnWarning>
          </configuration>
        </plugin>
        <!-- For the two products. -->
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-repository-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <includeAllDependencies>true</includeAllDependencies>
            <skipArchive>true</skipArchive>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-director-plugin</artifactId>
          <version>${tycho.version}</version>
          <executions>
            <execution>
              <id>materialize-products</id>
              <goals><goal>materialize-products</goal></goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${maven.multiModuleProjectDirectory}/target-platform/org.quantifield.target.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <!-- No installable unit provides the optional jdk.incubator.vector import. -->
          <dependency-resolution>
            <optionalDependencies>ignore</optionalDependencies>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${maven.multiModuleProjectDirectory}/releng/lint/ecj.prefs</arg>
            <arg>--add-modules</arg>
            <arg>jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <!-- p2 adds to what it finds, so an earlier build's bundles would be shipped.
             Tycho compiles only the files that have changed, so classes that use them would be stale. -->
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>earlier-builds</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset><directory>${project.build.directory}/products</directory></fileset>
                <fileset><directory>${project.build.directory}/repository</directory></fileset>
                <fileset><directory>${project.build.outputDirectory}</directory></fileset>
                <fileset><directory>${project.build.testOutputDirectory}</directory></fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Modules with a file of this name see SWT. No other module fetches or resolves it. -->
      <id>workbench-target</id>
      <activation>
        <file><exists>${basedir}/workbench.marker</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <!-- Tycho reads only the first of several files, but every URI. -->
              <target combine.self="override">
                <uri>${project.baseUri}../../target-platform/org.quantifield.target.target</uri>
                <uri>${project.baseUri}../../target-platform/workbench/workbench.target</uri>
              </target>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
