<?xml version="1.0" encoding="UTF-8"?>
<sv:node sv:name="notes" xmlns:exo="http://www.exoplatform.com/jcr/exo/1.0" xmlns:jcr="http://www.jcp.org/jcr/1.0" xmlns:lintel="urn:lintel:content" xmlns:nt="http://www.jcp.org/jcr/nt/1.0" xmlns:publication="http://www.exoplatform.com/jcr/publication/1.1/" xmlns:sv="http://www.jcp.org/jcr/sv/1.0">
  <sv:property sv:name="jcr:primaryType" sv:type="Name"><sv:value>nt:unstructured</sv:value></sv:property>
  <sv:property sv:name="lintel:read" sv:type="String"><sv:value>Everyone</sv:value></sv:property>
  <sv:property sv:name="lintel:write" sv:type="String"><sv:value>*:/teams/design</sv:value></sv:property>
  <sv:property sv:name="lintel:publish" sv:type="String"><sv:value>manager:/teams/design</sv:value></sv:property>
  <sv:node sv:name="idea">
    <sv:property sv:name="jcr:primaryType" sv:type="Name"><sv:value>exo:article</sv:value></sv:property>
    <sv:property sv:name="exo:dateCreated" sv:type="Date"><sv:value>2026-12-24T22:15:06.789647471Z</sv:value></sv:property>
    <sv:property sv:name="exo:language" sv:type="String"><sv:value>en</sv:value></sv:property>
    <sv:property sv:name="exo:lastModifier" sv:type="String"><sv:value>cleo</sv:value></sv:property>
    <sv:property sv:name="exo:dateModified" sv:type="Date"><sv:value>2026-12-24T22:15:06.789647471Z</sv:value></sv:property>
    <sv:property sv:name="publication:currentState" sv:type="String"><sv:value>draft</sv:value></sv:property>
    <sv:property sv:name="exo:text" sv:type="String"><sv:value>&lt;p&gt;About idea.&lt;/p&gt;</sv:value></sv:property>
    <sv:property sv:name="exo:title" sv:type="String"><sv:value>idea</sv:value></sv:property>
  </sv:node>
  <sv:node sv:name="later">
    <sv:property sv:name="jcr:primaryType" sv:type="Name"><sv:value>exo:article</sv:value></sv:property>
    <sv:property sv:name="exo:dateCreated" sv:type="Date"><sv:value>2026-12-24T22:15:06.455832153Z</sv:value></sv:property>
    <sv:property sv:name="exo:language" sv:type="String"><sv:value>en</sv:value></sv:property>
    <sv:property sv:name="exo:lastModifier" sv:type="String"><sv:value>root</sv:value></sv:property>
    <sv:property sv:name="exo:dateModified" sv:type="Date"><sv:value>2026-12-24T22:15:06.455832153Z</sv:value></sv:property>
    <sv:property sv:name="publication:currentState" sv:type="String"><sv:value>staged</sv:value></sv:property>
    <sv:property sv:name="publication:startPublishedDate" sv:type="Date"><sv:value>2999-01-01T00:00:00Z</sv:value></sv:property>
    <sv:property sv:name="exo:text" sv:type="String"><sv:value>&lt;p&gt;About later.&lt;/p&gt;</sv:value></sv:property>
    <sv:property sv:name="exo:title" sv:type="String"><sv:value>later</sv:value></sv:property>
  </sv:node>
  <sv:node sv:name="launch">
    <sv:property sv:name="jcr:primaryType" sv:type="Name"><sv:value>exo:article</sv:value></sv:property>
    <sv:property sv:name="exo:dateCreated" sv:type="Date"><sv:value>2026-12-24T22:15:06.392632505Z</sv:value></sv:property>
    <sv:property sv:name="exo:language" sv:type="String"><sv:value>en</sv:value></sv:property>
    <sv:property sv:name="exo:lastModifier" sv:type="String"><sv:value>root</sv:value></sv:property>
    <sv:property sv:name="exo:dateModified" sv:type="Date"><sv:value>2026-12-24T22:15:06.392632505Z</sv:value></sv:property>
    <sv:property sv:name="publication:currentState" sv:type="String"><sv:value>published</sv:value></sv:property>
    <sv:property sv:name="publication:liveDate" sv:type="Date"><sv:value>2001-01-01T00:00:00Z</sv:value></sv:property>
    <sv:property sv:name="exo:text" sv:type="String"><sv:value>&lt;p&gt;About launch.&lt;/p&gt;</sv:value></sv:property>
    <sv:property sv:name="exo:title" sv:type="String"><sv:value>launch</sv:value></sv:property>
    <sv:node sv:name="lintel:fr-draft">
      <sv:property sv:name="jcr:primaryType" sv:type="Name"><sv:value>lintel:edition</sv:value></sv:property>
      <sv:property sv:name="exo:language" sv:type="String"><sv:value>fr</sv:value></sv:property>
      <sv:property sv:name="exo:lastModifier" sv:type="String"><sv:value>root</sv:value></sv:property>
      <sv:property sv:name="exo:dateModified" sv:type="Date"><sv:value>2026-12-24T22:15:06.429277379Z</sv:value></sv:property>
      <sv:property sv:name="publication:currentState" sv:type="String"><sv:value>draft</sv:value></sv:property>
      <sv:property sv:name="exo:title" sv:type="String"><sv:value>Lancement</sv:value></sv:property>
    </sv:node>
  </sv:node>
  <sv:node sv:name="plan.png">
    <sv:property sv:name="jcr:primaryType" sv:type="Name"><sv:value>nt:file</sv:value></sv:property>
    <sv:property sv:name="exo:dateCreated" sv:type="Date"><sv:value>2026-12-24T22:15:06.511723516Z</sv:value></sv:property>
    <sv:property sv:name="exo:language" sv:type="String"><sv:value>en</sv:value></sv:property>
    <sv:property sv:name="exo:lastModifier" sv:type="String"><sv:value>root</sv:value></sv:property>
    <sv:property sv:name="exo:dateModified" sv:type="Date"><sv:value>2026-12-24T22:15:06.511723516Z</sv:value></sv:property>
    <sv:property sv:name="publication:currentState" sv:type="String"><sv:value>draft</sv:value></sv:property>
    <sv:property sv:name="exo:title" sv:type="String"><sv:value>plan</sv:value></sv:property>
    <sv:node sv:name="jcr:content">
      <sv:property sv:name="jcr:primaryType" sv:type="Name"><sv:value>nt:resource</sv:value></sv:property>
      <sv:property sv:name="jcr:mimeType" sv:type="String"><sv:value>image/png</sv:value></sv:property>
      <sv:property sv:name="jcr:data" sv:type="Binary"><sv:value>iVBORw0KGgoAAAANSUhEUgAAABgAAAAYCAIAAABvFaqvAAAAFklEQVR4XmNgGAWjYBSMglEwCoYPAAAG2AABPVzRlgAAAABJRU5ErkJggg==</sv:value></sv:property>
    </sv:node>
  </sv:node>
</sv:node>
