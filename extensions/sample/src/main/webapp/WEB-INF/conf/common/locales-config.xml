<?xml version="1.0" encoding="UTF-8"?>
<!-- It takes the place of the portal's file, so it lists every language to offer. The first is the default. -->
<locales-config>
  <locale-config><locale>en</locale></locale-config>
  <locale-config><locale>fr</locale></locale-config>
  <locale-config><locale>de</locale></locale-config>
  <locale-config><locale>ar</locale><orientation>rt</orientation></locale-config>
  <locale-config><locale>es</locale></locale-config>
</locales-config>
