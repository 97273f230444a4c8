<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0" localization="OSGI-INF/l10n/org.example.reader.OldReader$Config">
  <OCD id="org.example.reader.OldReader$Config" name="Org example reader old reader config" description="EIT measurements, one a line">
    <AD id="voltageUnit" type="Double" name="Voltage unit" description="What one unit of the last column stands for [V]" min="1e-12" default="1.0"/>
  </OCD>
  <Designate pid="org.example.reader.OldReader">
    <Object ocdref="org.example.reader.OldReader$Config"/>
  </Designate>
</metatype:MetaData>
