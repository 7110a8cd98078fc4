<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lintel</groupId>
    <artifactId>lintel-portal-web</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>lintel-extension-host</artifactId>
  <description>The adapters behind the public API, and GateIn's services and plugins</description>

  <dependencies>
    <dependency>
      <groupId>io.lintel</groupId>
      <artifactId>lintel-gatein-webui</artifactId>
    </dependency>
    <dependency>
      <groupId>io.lintel</groupId>
      <artifactId>lintel-rest</artifactId>
    </dependency>
    <dependency>
      <groupId>javax.servlet</groupId>
      <artifactId>javax.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>io.lintel</groupId>
      <artifactId>lintel-test-databases</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
