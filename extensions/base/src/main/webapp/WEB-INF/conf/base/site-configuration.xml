<?xml version="1.0" encoding="UTF-8"?>
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
  <external-component-plugins>
    <target-component>org.exoplatform.portal.config.UserPortalConfigService</target-component>
    <component-plugin>
      <name>base.sites</name>
      <set-method>initListener</set-method>
      <type>org.exoplatform.portal.config.NewPortalConfigListener</type>
      <init-params>
        <value-param>
          <name>default.portal</name>
          <value>classic</value>
        </value-param>
        <value-param>
          <name>default.portal.template</name>
          <value>basic</value>
        </value-param>
        <value-param>
          <name>page.templates.location</name>
          <value>war:/conf/portal/template/pages</value>
        </value-param>
        <object-param>
          <name>site.templates.location</name>
          <object type="org.exoplatform.portal.config.SiteConfigTemplates">
            <field name="location"><string>war:/conf/portal</string></field>
            <field name="portalTemplates">
              <collection type="java.util.HashSet">
                <value><string>basic</string></value>
                <value><string>classic</string></value>
              </collection>
            </field>
            <field name="groupTemplates">
              <collection type="java.util.HashSet">
                <value><string>group</string></value>
              </collection>
            </field>
            <field name="userTemplates">
              <collection type="java.util.HashSet">
                <value><string>user</string></value>
              </collection>
            </field>
          </object>
        </object-param>
        <object-param>
          <name>portal.configuration</name>
          <object type="org.exoplatform.portal.config.NewPortalConfig">
            <field name="predefinedOwner">
              <collection type="java.util.HashSet">
                <value><string>classic</string></value>
              </collection>
            </field>
            <field name="ownerType"><string>portal</string></field>
            <field name="templateLocation"><string>war:/conf/portal</string></field>
            <field name="importMode"><string>merge</string></field>
          </object>
        </object-param>
      </init-params>
    </component-plugin>
  </external-component-plugins>
</configuration>
