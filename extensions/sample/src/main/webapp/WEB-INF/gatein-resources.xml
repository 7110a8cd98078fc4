<?xml version="1.0" encoding="UTF-8"?>
<gatein-resources xmlns="http://www.gatein.org/xml/ns/gatein_resources_1_5">
  <portal-skin>
    <skin-name>Harbour</skin-name>
    <css-path>/skin/Harbour/Stylesheet.css</css-path>
  </portal-skin>
</gatein-resources>
