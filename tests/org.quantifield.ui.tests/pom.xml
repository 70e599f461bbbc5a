<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.quantifield.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- The tests are too short for the optimising compiler to pay. -->
    <workbench.options>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</workbench.options>
    <!-- Decides the order of the tests, which must pass with any seed. -->
    <workbench.seed>1</workbench.seed>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.quantifield.workbench.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.self="override">
            <arg>-properties</arg>
            <arg>${maven.multiModuleProjectDirectory}/releng/lint/ecj-tests.prefs</arg>
            <!-- The tests look into the scenes that the renderer has drawn. -->
            <arg>-warn:-discouraged</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <!-- The tests start the workbench themselves: Tycho's UI harness would bring the IDE along. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <product>org.quantifield.ui.product</product>
          <argLine>-Djava.awt.headless=true ${workbench.options}</argLine>
          <systemProperties>
            <user.home>${project.build.directory}/work/data/home</user.home>
            <junit.jupiter.testclass.order.default>org.quantifield.ui.tests.ShuffledClasses</junit.jupiter.testclass.order.default>
            <junit.jupiter.testmethod.order.default>org.junit.jupiter.api.MethodOrderer$Random</junit.jupiter.testmethod.order.default>
            <junit.jupiter.execution.order.random.seed>${workbench.seed}</junit.jupiter.execution.order.random.seed>
          </systemProperties>
          <!-- The desktop's applications are ours: a report opens in a mock browser. -->
          <environmentVariables>
            <GSETTINGS_BACKEND>memory</GSETTINGS_BACKEND>
            <XDG_CONFIG_HOME>${project.build.directory}/work/data/home/.config</XDG_CONFIG_HOME>
            <XDG_DATA_HOME>${project.build.directory}/work/data/home/.local/share</XDG_DATA_HOME>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
          <trimStackTrace>false</trimStackTrace>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludes><exclude>**/AfterRestart*</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <!-- A second process, on what the first one left. -->
            <id>restart</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <includes><include>**/AfterRestartTest.java</include></includes>
              <deleteOsgiDataDirectory>false</deleteOsgiDataDirectory>
              <environmentVariables><GTK_THEME>Adwaita:dark</GTK_THEME></environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Tests that are named would otherwise run again in the second process. -->
      <id>named-tests</id>
      <activation>
        <property><name>test</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <executions>
              <execution><id>restart</id><phase>none</phase></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
