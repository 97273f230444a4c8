<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.reader.OldReader">
  <property name="name" type="String" value="old-reader"/>
  <service>
    <provide interface="org.calderon.api.io.Reader"/>
  </service>
  <implementation class="org.example.reader.OldReader"/>
</scr:component>
