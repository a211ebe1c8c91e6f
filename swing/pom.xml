<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathvm</groupId>
    <artifactId>pathvm-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pathvm-swing</artifactId>
  <description>A Swing component and icon</description>

  <dependencies>
    <dependency>
      <groupId>dev.pathvm</groupId>
      <artifactId>pathvm-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.pathvm</groupId>
      <artifactId>pathvm-fonts</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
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
