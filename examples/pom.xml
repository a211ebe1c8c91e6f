<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathvm</groupId>
    <artifactId>pathvm-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pathvm-examples</artifactId>
  <description>The gallery, and small applications to copy from</description>

  <dependencies>
    <dependency>
      <groupId>dev.pathvm</groupId>
      <artifactId>pathvm-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
