<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quantifield</groupId>
    <artifactId>quantifield-tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.quantifield.acceptance.tests</artifactId>

  <dependencies>
    <dependency>
      <!-- Its test functions, and through it every bundle. -->
      <groupId>org.quantifield</groupId>
      <artifactId>quantifield-benchmarks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.20.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.12.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector -XX:+UseParallelGC</argLine>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <quantifield.root>${maven.multiModuleProjectDirectory}</quantifield.root>
            <quantifield.quick>${quick}</quantifield.quick>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>products</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <properties>
        <quick>false</quick>
      </properties>
      <dependencies>
        <dependency>
          <!-- So that the product is built first. -->
          <groupId>org.quantifield</groupId>
          <artifactId>org.quantifield.repository</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <exclusions>
            <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <!-- And the archives, and the Eclipse that they are installed into. -->
          <groupId>org.quantifield</groupId>
          <artifactId>org.quantifield.eclipse</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <exclusions>
            <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
