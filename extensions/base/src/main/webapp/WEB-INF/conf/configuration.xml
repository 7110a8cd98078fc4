<?xml version="1.0" encoding="UTF-8"?>
<!-- The imports have a folder of their own, because an extension shadows any file at the same path. -->
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
  <import>war:/conf/base/organization-configuration.xml</import>
  <import>war:/conf/base/bundle-configuration.xml</import>
  <import>war:/conf/base/site-configuration.xml</import>
  <import>war:/conf/base/classic/types-configuration.xml</import>
  <import>war:/conf/base/classic/content-configuration.xml</import>
</configuration>
