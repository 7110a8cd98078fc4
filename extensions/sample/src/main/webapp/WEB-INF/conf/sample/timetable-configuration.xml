<?xml version="1.0" encoding="UTF-8"?>
<configuration xmlns="http://www.exoplatform.org/xml/ns/kernel_1_3.xsd">
  <component>
    <type>io.lintel.sample.Timetable</type>
    <init-params>
      <value-param><name>last.departure</name><value>${sample.last.departure:20:00}</value></value-param>
    </init-params>
  </component>

  <external-component-plugins>
    <target-component>io.lintel.sample.Timetable</target-component>
    <component-plugin>
      <name>gull-island</name>
      <set-method>addCrossing</set-method>
      <type>io.lintel.sample.Crossing</type>
      <init-params>
        <value-param><name>port</name><value>Gull Island</value></value-param>
        <values-param><name>departures</name><value>07:15</value><value>12:30</value><value>17:45</value><value>22:10</value></values-param>
      </init-params>
    </component-plugin>
    <component-plugin>
      <name>north-light</name>
      <set-method>addCrossing</set-method>
      <type>io.lintel.sample.Crossing</type>
      <init-params>
        <value-param><name>port</name><value>North Light</value></value-param>
        <values-param><name>departures</name><value>09:00</value><value>15:20</value></values-param>
      </init-params>
    </component-plugin>
  </external-component-plugins>
</configuration>
