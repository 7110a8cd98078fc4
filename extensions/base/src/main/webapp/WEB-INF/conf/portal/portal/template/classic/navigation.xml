<?xml version="1.0" encoding="UTF-8"?>
<node-navigation xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <priority>1</priority>
  <page-nodes>
    <node>
      <name>home</name>
      <label xml:lang="en">Home</label>
      <label xml:lang="fr">Accueil</label>
      <label xml:lang="de">Startseite</label>
      <label xml:lang="ar">الرئيسية</label>
      <page-reference>portal::@owner@::homepage</page-reference>
    </node>
    <node>
      <name>sitemap</name>
      <label xml:lang="en">Site map</label>
      <label xml:lang="fr">Plan du site</label>
      <label xml:lang="de">Sitemap</label>
      <label xml:lang="ar">خريطة الموقع</label>
      <page-reference>portal::@owner@::sitemap</page-reference>
    </node>
  </page-nodes>
</node-navigation>
