<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathvm</groupId>
    <artifactId>pathvm-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pathvm-language</artifactId>
  <description>The .shape language: text to a program, and back</description>

  <dependencies>
    <dependency>
      <groupId>dev.pathvm</groupId>
      <artifactId>pathvm-vm</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.pathvm</groupId>
          <artifactId>pathvm-vm</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
