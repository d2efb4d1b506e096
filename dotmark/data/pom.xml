<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dotmark</groupId>
    <artifactId>dotmark-arena</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dotmark-data</artifactId>
  <description>Official and generated suites, and readers of users' files.</description>

  <dependencies>
    <dependency>
      <groupId>org.dotmark</groupId>
      <artifactId>dotmark-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dotmark</groupId>
      <artifactId>dotmark-masses</artifactId>
    </dependency>
    <!-- The JDK's own TIFF reader refuses the compressed 16-bit files that OpenCV and others write. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <version>3.12.0</version>
    </dependency>
    <dependency>
      <groupId>org.dotmark</groupId>
      <artifactId>dotmark-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
