<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0" metadata-complete="true">
  <display-name>oidc</display-name>
  <!-- Its libraries hold nothing for the servlet container, so they are not searched. -->
  <absolute-ordering/>
</web-app>
