<?xml version="1.0" encoding="UTF-8"?>
<!-- The first language is the default. -->
<locales-config>
  <locale-config>
    <locale>en</locale>
    <description>English</description>
  </locale-config>
  <locale-config>
    <locale>fr</locale>
    <description>French</description>
  </locale-config>
  <locale-config>
    <locale>de</locale>
    <description>German</description>
  </locale-config>
  <locale-config>
    <locale>ar</locale>
    <description>Arabic</description>
    <orientation>rt</orientation>
  </locale-config>
</locales-config>
