<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0" localization="OSGI-INF/l10n/org.example.regularizer.OldRegularizer$Config">
  <OCD id="org.example.regularizer.OldRegularizer$Config" name="Org example regularizer old regularizer config" description="A power of the gradient">
    <AD id="exponent" type="Double" name="Exponent" description="1 keeps edges, and 2 gives smooth fields" min="1" max="2" default="1.2"/>
    <AD id="smoothing" type="Double" name="Smoothing" description="The gradient below which the penalty is quadratic, relative to a large one" min="1e-6" default="0.2"/>
  </OCD>
  <Designate pid="org.example.regularizer.OldRegularizer">
    <Object ocdref="org.example.regularizer.OldRegularizer$Config"/>
  </Designate>
</metatype:MetaData>
