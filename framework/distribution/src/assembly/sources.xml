<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>sources</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../../dotmark/model/src/main/java</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>org/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../../framework/api/src/main/java</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>org/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
