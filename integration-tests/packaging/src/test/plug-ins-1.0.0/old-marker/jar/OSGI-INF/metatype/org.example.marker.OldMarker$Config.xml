<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0" localization="OSGI-INF/l10n/org.example.marker.OldMarker$Config">
  <OCD id="org.example.marker.OldMarker$Config" name="Org example marker old marker config" description="A fixed share of the cells">
    <AD id="share" type="Double" name="Share" description="The share of the cells to refine" min="0" max="1" default="0.2"/>
  </OCD>
  <Designate pid="org.example.marker.OldMarker">
    <Object ocdref="org.example.marker.OldMarker$Config"/>
  </Designate>
</metatype:MetaData>
