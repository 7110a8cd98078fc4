<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <component>
    <type>io.lintel.oidc.OpenIdProvider</type>
  </component>
</configuration>
