<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lintel</groupId>
    <artifactId>lintel</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lintel-extensions</artifactId>
  <packaging>pom</packaging>
  <description>The bundled extensions, each built on the public API alone</description>

  <modules>
    <module>base</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>io.lintel</groupId>
      <artifactId>lintel-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- The version that extensions are promised, although the server carries a later one. -->
    <dependency>
      <groupId>javax.portlet</groupId>
      <artifactId>portlet-api</artifactId>
      <version>2.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
