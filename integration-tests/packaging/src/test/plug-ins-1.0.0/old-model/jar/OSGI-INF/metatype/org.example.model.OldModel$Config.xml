<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0" localization="OSGI-INF/l10n/org.example.model.OldModel$Config">
  <OCD id="org.example.model.OldModel$Config" name="Org example model old model config" description="Attenuation along straight rays through a disc">
    <AD id="radius" type="Double" name="Radius" description="The radius of the disc [m]" min="1e-6" default="0.1"/>
    <AD id="sensors" type="Integer" name="Sensors" description="The number of sensors" min="3" max="128" default="16"/>
    <AD id="size" type="Double" name="Size" description="The length of the mesh's edges, in radii" min="0.01" max="0.5" default="0.1"/>
  </OCD>
  <Designate pid="org.example.model.OldModel">
    <Object ocdref="org.example.model.OldModel$Config"/>
  </Designate>
</metatype:MetaData>
