<?xml version="1.0" encoding="UTF-8"?>
<!-- What every archive holds. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${maven.multiModuleProjectDirectory}/deploy/archive/dc</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${maven.multiModuleProjectDirectory}/deploy/archive/launch.sh</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${maven.multiModuleProjectDirectory}/LICENSE</source>
      <fileMode>0644</fileMode>
    </file>
  </files>
</component>
