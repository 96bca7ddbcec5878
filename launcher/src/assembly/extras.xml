<?xml version="1.0" encoding="UTF-8"?>
<!-- What the quick build leaves out of the distribution's folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>extras</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>sdk.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
