<?xml version="1.0" encoding="UTF-8"?>
<node-navigation xmlns="http://www.gatein.org/xml/ns/gatein_objects_1_7">
  <page-nodes>
    <node>
      <name>content</name>
      <label xml:lang="en">Content</label>
      <label xml:lang="fr">Contenus</label>
      <label xml:lang="de">Inhalte</label>
      <label xml:lang="ar">المحتوى</label>
      <icon>pencil</icon>
      <page-reference>portal::console::content</page-reference>
    </node>
  </page-nodes>
</node-navigation>
