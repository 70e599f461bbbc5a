<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists the modules and lints. Their settings are in releng/pom.xml, so that none waits for the lint. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.quantifield</groupId>
  <artifactId>quantifield</artifactId>
  <version>0.2.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>releng</module>
    <module>target-platform</module>
    <module>bundles</module>
    <module>features</module>
    <module>releng/org.quantifield.repository</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <!-- Once, for the whole tree. "./build -N spotless:apply" formats. -->
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>2.46.1</version>
        <configuration>
          <java>
            <includes><include>**/src/*/java/**/*.java</include></includes>
            <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals><goal>check</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>releng/lint/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>${project.basedir}</sourceDirectory>
          </sourceDirectories>
          <includes>**/src/*/java/**/*.java</includes>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals><goal>check</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- ./quantifield sets product.only, since it needs no archives and no tests. -->
      <id>tests</id>
      <activation>
        <property><name>!product.only</name></property>
      </activation>
      <modules>
        <module>releng/org.quantifield.archives</module>
        <module>benchmarks</module>
        <module>tests</module>
      </modules>
    </profile>
    <profile>
      <!-- Also in bundles/ and features/. With product.only, -Pworkbench asks for it. -->
      <id>workbench</id>
      <activation>
        <property><name>!product.only</name></property>
      </activation>
      <modules>
        <module>releng/org.quantifield.workbench</module>
      </modules>
    </profile>
  </profiles>
</project>
