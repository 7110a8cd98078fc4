<?xml version="1.0" encoding="UTF-8"?>
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
  <external-component-plugins>
    <target-component>org.exoplatform.portal.config.UserPortalConfigService</target-component>
    <component-plugin>
      <name>sample.sites</name>
      <set-method>initListener</set-method>
      <type>org.exoplatform.portal.config.NewPortalConfigListener</type>
      <init-params>
        <object-param>
          <name>portal</name>
          <object type="org.exoplatform.portal.config.NewPortalConfig">
            <field name="ownerType"><string>portal</string></field>
            <field name="predefinedOwner"><collection><value><string>harbour</string></value></collection></field>
            <field name="location"><string>war:/conf/sample</string></field>
          </object>
        </object-param>
        <object-param>
          <name>group</name>
          <object type="org.exoplatform.portal.config.NewPortalConfig">
            <field name="ownerType"><string>group</string></field>
            <field name="predefinedOwner"><collection><value><string>/harbour</string></value></collection></field>
            <field name="location"><string>war:/conf/sample</string></field>
          </object>
        </object-param>
      </init-params>
    </component-plugin>
  </external-component-plugins>

  <external-component-plugins>
    <target-component>org.exoplatform.services.organization.OrganizationService</target-component>
    <component-plugin>
      <name>sample.group</name>
      <set-method>addListenerPlugin</set-method>
      <type>org.exoplatform.services.organization.OrganizationDatabaseInitializer</type>
      <init-params>
        <value-param><name>checkDatabaseAlgorithm</name><value>entry</value></value-param>
        <object-param>
          <name>configuration</name>
          <object type="org.exoplatform.services.organization.OrganizationConfig">
            <field name="group">
              <collection>
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$Group">
                    <field name="name"><string>harbour</string></field>
                    <field name="label"><string>Harbour crew</string></field>
                  </object>
                </value>
              </collection>
            </field>
          </object>
        </object-param>
      </init-params>
    </component-plugin>
  </external-component-plugins>
</configuration>
