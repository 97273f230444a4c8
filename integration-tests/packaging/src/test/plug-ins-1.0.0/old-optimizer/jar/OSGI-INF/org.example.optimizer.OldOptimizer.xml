<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.optimizer.OldOptimizer">
  <property name="name" type="String" value="old-optimizer"/>
  <service>
    <provide interface="org.calderon.api.inverse.Optimizer"/>
  </service>
  <implementation class="org.example.optimizer.OldOptimizer"/>
</scr:component>
