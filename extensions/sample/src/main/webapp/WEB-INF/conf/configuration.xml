<?xml version="1.0" encoding="UTF-8"?>
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
  <import>war:/conf/sample/group-configuration.xml</import>
  <import>war:/conf/sample/timetable-configuration.xml</import>
</configuration>
