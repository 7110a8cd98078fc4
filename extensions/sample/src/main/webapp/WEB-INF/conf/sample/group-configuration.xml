<?xml version="1.0" encoding="UTF-8"?>
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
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
