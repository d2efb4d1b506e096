<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>installation</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>src/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
    <!-- All that a solver can see besides its own jar. -->
    <dependencySet>
      <outputDirectory>worker</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.dotmark:dotmark-worker</include>
        <include>org.dotmark:dotmark-api</include>
        <include>org.dotmark:dotmark-model</include>
        <include>org.pf4j:pf4j</include>
        <include>com.github.zafarkhaja:java-semver</include>
        <include>org.slf4j:*</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>plugins</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>provided</scope>
      <includes>
        <include>org.dotmark:simplex</include>
        <include>org.dotmark:shortlist</include>
        <include>org.dotmark:network-simplex</include>
        <include>org.dotmark:shielding</include>
        <include>org.dotmark:aha</include>
        <include>org.dotmark:ortools</include>
        <include>org.dotmark:multiscale</include>
        <include>org.dotmark:external</include>
      </includes>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
