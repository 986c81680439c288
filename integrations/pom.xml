<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.optgen</groupId>
    <artifactId>optgen-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>optgen-integrations</artifactId>
  <packaging>pom</packaging>
  <name>optgen integrations</name>
  <description>Inputs for optgen that need another library.</description>

  <modules>
    <module>yaml</module>
    <module>spring</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.optgen</groupId>
      <artifactId>optgen-annotations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- Makes Maven build the processor first, for the types in the tests. -->
    <dependency>
      <groupId>dev.optgen</groupId>
      <artifactId>optgen-processor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.truth</groupId>
      <artifactId>truth</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <proc combine.self="override"/>
              <useModulePath>false</useModulePath>
              <!-- No processor claims JUnit's annotations, which the processing lint reports. -->
              <compilerArgs combine.children="append">
                <arg>-Xlint:-processing</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>dev.optgen</groupId>
                  <artifactId>optgen-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
