<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>api</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../../dotmark/model/target/classes</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>org/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../../framework/api/target/classes</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>org/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
