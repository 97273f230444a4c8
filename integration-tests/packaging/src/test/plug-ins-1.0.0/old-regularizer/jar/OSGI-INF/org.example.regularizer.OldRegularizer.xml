<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.regularizer.OldRegularizer">
  <property name="name" type="String" value="old-regularizer"/>
  <service>
    <provide interface="org.calderon.api.inverse.Regularizer"/>
  </service>
  <implementation class="org.example.regularizer.OldRegularizer"/>
</scr:component>
