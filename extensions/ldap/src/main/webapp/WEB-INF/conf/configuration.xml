<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <component>
    <type>io.lintel.ldap.Directory</type>
  </component>
  <component>
    <type>io.lintel.ldap.Synchronizer</type>
  </component>
</configuration>
