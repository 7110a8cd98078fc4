<?xml version="1.0" encoding="UTF-8"?>
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
  <external-component-plugins>
    <target-component>org.exoplatform.services.organization.OrganizationService</target-component>
    <component-plugin>
      <name>base.groups</name>
      <set-method>addListenerPlugin</set-method>
      <type>org.exoplatform.services.organization.OrganizationDatabaseInitializer</type>
      <init-params>
        <value-param>
          <name>checkDatabaseAlgorithm</name>
          <value>entry</value>
        </value-param>
        <value-param>
          <name>printInformation</name>
          <value>false</value>
        </value-param>
        <object-param>
          <name>configuration</name>
          <object type="org.exoplatform.services.organization.OrganizationConfig">
            <field name="membershipType">
              <collection type="java.util.ArrayList">
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$MembershipType">
                    <field name="type"><string>*</string></field>
                    <field name="description"><string>Every kind of membership at once</string></field>
                  </object>
                </value>
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$MembershipType">
                    <field name="type"><string>member</string></field>
                    <field name="description"><string>Sees the group's pages</string></field>
                  </object>
                </value>
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$MembershipType">
                    <field name="type"><string>manager</string></field>
                    <field name="description"><string>Edits the group's pages and navigation</string></field>
                  </object>
                </value>
              </collection>
            </field>
            <field name="group">
              <collection type="java.util.ArrayList">
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$Group">
                    <field name="name"><string>platform</string></field>
                    <field name="label"><string>Platform</string></field>
                    <field name="description"><string>The groups that the portal itself relies on</string></field>
                  </object>
                </value>
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$Group">
                    <field name="name"><string>administrators</string></field>
                    <field name="parentId"><string>/platform</string></field>
                    <field name="label"><string>Administrators</string></field>
                    <field name="description"><string>Those who run the portal</string></field>
                  </object>
                </value>
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$Group">
                    <field name="name"><string>users</string></field>
                    <field name="parentId"><string>/platform</string></field>
                    <field name="label"><string>Users</string></field>
                    <field name="description"><string>Everyone with an account</string></field>
                  </object>
                </value>
                <value>
                  <object type="org.exoplatform.services.organization.OrganizationConfig$Group">
                    <field name="name"><string>guests</string></field>
                    <field name="parentId"><string>/platform</string></field>
                    <field name="label"><string>Guests</string></field>
                    <field name="description"><string>Visitors who have not signed in</string></field>
                  </object>
                </value>
              </collection>
            </field>
          </object>
        </object-param>
      </init-params>
    </component-plugin>
    <component-plugin>
      <name>base.new.users</name>
      <set-method>addListenerPlugin</set-method>
      <type>org.exoplatform.services.organization.impl.NewUserEventListener</type>
      <init-params>
        <object-param>
          <name>configuration</name>
          <object type="org.exoplatform.services.organization.impl.NewUserConfig">
            <field name="group">
              <collection type="java.util.ArrayList">
                <value>
                  <object type="org.exoplatform.services.organization.impl.NewUserConfig$JoinGroup">
                    <field name="groupId"><string>/platform/users</string></field>
                    <field name="membership"><string>member</string></field>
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
