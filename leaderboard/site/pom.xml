<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dotmark</groupId>
    <artifactId>dotmark-arena</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dotmark-site</artifactId>
  <description>The static site of a leaderboard.</description>

  <dependencies>
    <dependency>
      <groupId>org.dotmark</groupId>
      <artifactId>dotmark-records</artifactId>
    </dependency>
  </dependencies>
</project>
