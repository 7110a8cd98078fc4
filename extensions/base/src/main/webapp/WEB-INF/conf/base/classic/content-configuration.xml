<?xml version="1.0" encoding="UTF-8"?>
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
  <external-component-plugins>
    <target-component>org.exoplatform.services.deployment.WCMContentInitializerService</target-component>
    <component-plugin>
      <name>classic.content</name>
      <set-method>addPlugin</set-method>
      <type>org.exoplatform.services.deployment.plugins.XMLDeploymentPlugin</type>
      <init-params>
        <object-param>
          <name>Home</name>
          <object type="org.exoplatform.services.deployment.DeploymentDescriptor">
            <field name="target">
              <object type="org.exoplatform.services.deployment.DeploymentDescriptor$Target">
                <field name="nodePath"><string>/sites/classic/web contents</string></field>
              </object>
            </field>
            <field name="sourcePath"><string>war:/conf/base/classic/content/Home.xml</string></field>
          </object>
        </object-param>
        <object-param>
          <name>Guide</name>
          <object type="org.exoplatform.services.deployment.DeploymentDescriptor">
            <field name="target">
              <object type="org.exoplatform.services.deployment.DeploymentDescriptor$Target">
                <field name="nodePath"><string>/sites/classic/web contents</string></field>
              </object>
            </field>
            <field name="sourcePath"><string>war:/conf/base/classic/content/Guide.xml</string></field>
          </object>
        </object-param>
        <object-param>
          <name>Headings</name>
          <object type="org.exoplatform.services.deployment.DeploymentDescriptor">
            <field name="target">
              <object type="org.exoplatform.services.deployment.DeploymentDescriptor$Target">
                <field name="nodePath"><string>/sites/classic/web contents</string></field>
              </object>
            </field>
            <field name="sourcePath"><string>war:/conf/base/classic/content/Headings.xml</string></field>
          </object>
        </object-param>
        <object-param>
          <name>News</name>
          <object type="org.exoplatform.services.deployment.DeploymentDescriptor">
            <field name="target">
              <object type="org.exoplatform.services.deployment.DeploymentDescriptor$Target">
                <field name="nodePath"><string>/sites/classic/web contents</string></field>
              </object>
            </field>
            <field name="sourcePath"><string>war:/conf/base/classic/content/News.xml</string></field>
          </object>
        </object-param>
      </init-params>
    </component-plugin>
  </external-component-plugins>
</configuration>
