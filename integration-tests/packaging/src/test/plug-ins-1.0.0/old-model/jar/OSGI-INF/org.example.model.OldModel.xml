<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.model.OldModel">
  <property name="name" type="String" value="old-model"/>
  <service>
    <provide interface="org.calderon.api.model.ForwardModel"/>
  </service>
  <implementation class="org.example.model.OldModel"/>
</scr:component>
