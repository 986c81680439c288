<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.optgen</groupId>
    <artifactId>optgen-integrations</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>optgen-spring</artifactId>
  <name>optgen Spring</name>
  <description>Reads options from the environment of a Spring Boot application.</description>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot</artifactId>
      <version>4.2.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- Spring Boot reads application.yml with it. -->
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- For the application that a test starts. -->
          <environmentVariables>
            <SHOP_MAX_IDLE>5</SHOP_MAX_IDLE>
            <SHOP_LEVELS_ORG_HIBERNATE>ERROR</SHOP_LEVELS_ORG_HIBERNATE>
            <SHOP_SERVICE_HOST>10.0.0.1</SHOP_SERVICE_HOST>
          </environmentVariables>
          <systemPropertyVariables>
            <boot.version>4.2.0</boot.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The same classes and tests, on the oldest Spring Boot that is supported. -->
          <execution>
            <id>boot-3</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <classpathDependencyExcludes>
                <exclude>org.springframework.boot:*</exclude>
                <exclude>org.springframework:*</exclude>
                <exclude>io.micrometer:*</exclude>
                <exclude>commons-logging:*</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.springframework.boot</groupId>
                  <artifactId>spring-boot</artifactId>
                  <version>3.5.7</version>
                </dependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <boot.version>3.5.7</boot.version>
              </systemPropertyVariables>
              <reportNameSuffix>boot-3</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
