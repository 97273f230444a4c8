<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.marker.OldMarker">
  <property name="name" type="String" value="old-marker"/>
  <service>
    <provide interface="org.calderon.api.inverse.Marker"/>
  </service>
  <implementation class="org.example.marker.OldMarker"/>
</scr:component>
