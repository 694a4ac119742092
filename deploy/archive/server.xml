<?xml version="1.0" encoding="UTF-8"?>
<!-- The launcher and its libraries: every production command, and nothing of the lab. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>server</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>frame.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${maven.multiModuleProjectDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>deploy/systemd/**</include>
      </includes>
      <excludes>
        <exclude>deploy/systemd/*field*</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <!-- 13 MB of native code for HTTP/3, which the server does not speak. -->
      <excludes>
        <exclude>io.netty:netty-codec-native-quic</exclude>
      </excludes>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
</assembly>
