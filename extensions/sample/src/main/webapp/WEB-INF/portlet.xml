<?xml version="1.0" encoding="UTF-8"?>
<portlet-app xmlns="http://java.sun.com/xml/ns/portlet/portlet-app_2_0.xsd" version="2.0">
  <portlet>
    <portlet-name>Ports</portlet-name>
    <portlet-class>io.lintel.sample.PortsPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <resource-bundle>locale.portlet.sample.Ports</resource-bundle>
    <supported-publishing-event><name>portChosen</name></supported-publishing-event>
  </portlet>
  <portlet>
    <portlet-name>Departures</portlet-name>
    <portlet-class>io.lintel.sample.DeparturesPortlet</portlet-class>
    <supports><mime-type>text/html</mime-type></supports>
    <resource-bundle>locale.portlet.sample.Departures</resource-bundle>
    <supported-processing-event><name>portChosen</name></supported-processing-event>
  </portlet>
  <default-namespace>urn:lintel:sample</default-namespace>
  <event-definition>
    <name>portChosen</name>
    <value-type>java.lang.String</value-type>
  </event-definition>
</portlet-app>
