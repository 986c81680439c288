<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.optgen</groupId>
    <artifactId>optgen-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>optgen-annotations</artifactId>
  <name>optgen annotations</name>
  <description>The annotations of optgen, and the run time of its text sources.</description>

  <properties>
    <!-- The module declaration, and the package's @NullMarked, which Java 8 cannot compile. -->
    <java17.sources>${project.basedir}/src/main/java17</java17.sources>
    <text.sources>${project.basedir}/../text/src/main/java</text.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- This jar is one Java module, dev.optgen, so all its sources go to one output folder. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${java17.sources}</source>
                <source>${text.sources}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- First the annotations, which programs for Java 8 use too. -->
          <execution>
            <?m2e ignore?>
            <id>java-8</id>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>8</release>
              <compileSourceRoots>
                <root>${project.build.sourceDirectory}</root>
              </compileSourceRoots>
              <compilerArgs combine.children="append">
                <arg>-Xlint:-options</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <!-- Then the rest, for Java 17. -->
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${java17.sources}</root>
                <root>${text.sources}</root>
              </compileSourceRoots>
              <compilerArgs combine.children="append">
                <!-- A new JVM takes longer to link the other kind than to read a file. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- A new JVM would spend a tenth of its first load on inflating these classes. -->
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.optgen.text.internal.*</excludePackageNames>
          <!-- The pages of uses would show the classes that are @hidden. -->
          <use>false</use>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
