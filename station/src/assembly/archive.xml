<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <!-- Laid out like a checkout, so that the manual's commands and links hold in both. -->
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>${project.build.directory}/proofload.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>src/assembly/proofload</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/assembly/proofload.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${project.build.outputDirectory}/META-INF/THIRD-PARTY.txt</source>
    </file>
    <file>
      <source>src/main/resources/org/proofload/plan/plan.schema.json</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>../deploy/unattended</source>
      <outputDirectory>deploy</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/assembly/lib</directory>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>.dockerignore</include>
        <include>config/**/*.yaml</include>
        <include>config/**/*.csv</include>
        <include>docs/**</include>
        <include>dashboard/src/openapi.yaml</include>
        <!-- By name, since a deploy folder in use also holds passwords and clients' plans. -->
        <include>deploy/Dockerfile</include>
        <include>deploy/compose.yaml</include>
        <include>deploy/env.example</include>
        <include>deploy/proofload@.service</include>
        <include>deploy/plans/example.yaml</include>
        <include>deploy/mosquitto/acl</include>
        <include>deploy/mosquitto/mosquitto.conf</include>
        <include>deploy/mosquitto/start</include>
        <include>deploy/grafana/**</include>
      </includes>
      <excludes>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
