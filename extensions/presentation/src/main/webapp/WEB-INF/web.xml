<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0" metadata-complete="true">
  <!-- A second name for pages to use, because eXo's have their search portlet in an application called so. -->
  <display-name>searches</display-name>
  <!-- None of the libraries has anything for the servlet container, which so need not read them at start. -->
  <absolute-ordering/>
</web-app>
