<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lintel</groupId>
    <artifactId>lintel</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>lintel-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The server, the checker, the test kit, and the tests of the whole product</description>

  <modules>
    <module>check</module>
    <module>server</module>
    <module>testing</module>
    <module>e2e</module>
  </modules>

  <properties>
    <product.directory>${maven.multiModuleProjectDirectory}/distribution/target/lintel</product.directory>
  </properties>
</project>
