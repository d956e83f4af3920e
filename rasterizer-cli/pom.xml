<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.rasterizer</groupId>
    <artifactId>rasterizer-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>rasterizer-cli</artifactId>
  <description>The rasterizer command.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rasterizer</groupId>
      <artifactId>rasterizer-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
