<?xml version="1.0" encoding="UTF-8"?>
<nodeTypes>
  <nodeType name="classic:hero" isMixin="false">
    <propertyDefinitions>
      <propertyDefinition name="classic:emphasis" requiredType="String"/>
      <propertyDefinition name="exo:summary" requiredType="String"/>
      <propertyDefinition name="classic:badge" requiredType="String"/>
      <propertyDefinition name="classic:button" requiredType="String"/>
      <propertyDefinition name="classic:link" requiredType="String" editor="link"/>
      <propertyDefinition name="classic:secondButton" requiredType="String"/>
      <propertyDefinition name="classic:secondLink" requiredType="String" editor="link"/>
      <propertyDefinition name="classic:hint" requiredType="String" editor="html"/>
    </propertyDefinitions>
  </nodeType>
  <nodeType name="classic:heading" isMixin="false">
    <propertyDefinitions>
      <propertyDefinition name="exo:summary" requiredType="String"/>
    </propertyDefinitions>
  </nodeType>
  <nodeType name="classic:card" isMixin="false">
    <propertyDefinitions>
      <propertyDefinition name="exo:summary" requiredType="String"/>
      <propertyDefinition name="classic:icon" requiredType="String">
        <valueConstraints>
          <valueConstraint>circle-check</valueConstraint>
          <valueConstraint>clock</valueConstraint>
          <valueConstraint>file</valueConstraint>
          <valueConstraint>folder</valueConstraint>
          <valueConstraint>globe</valueConstraint>
          <valueConstraint>house</valueConstraint>
          <valueConstraint>info</valueConstraint>
          <valueConstraint>languages</valueConstraint>
          <valueConstraint>package</valueConstraint>
          <valueConstraint>palette</valueConstraint>
          <valueConstraint>panels-top-left</valueConstraint>
          <valueConstraint>search</valueConstraint>
          <valueConstraint>settings</valueConstraint>
          <valueConstraint>users</valueConstraint>
        </valueConstraints>
      </propertyDefinition>
      <propertyDefinition name="classic:code" requiredType="String" editor="code"/>
      <propertyDefinition name="classic:link" requiredType="String" editor="link"/>
    </propertyDefinitions>
  </nodeType>
  <nodeType name="classic:step" isMixin="false">
    <propertyDefinitions>
      <propertyDefinition name="exo:text" requiredType="String"/>
      <propertyDefinition name="classic:file" requiredType="String"/>
      <propertyDefinition name="classic:code" requiredType="String" editor="code"/>
      <propertyDefinition name="classic:secondFile" requiredType="String"/>
      <propertyDefinition name="classic:secondCode" requiredType="String" editor="code"/>
    </propertyDefinitions>
  </nodeType>
</nodeTypes>
