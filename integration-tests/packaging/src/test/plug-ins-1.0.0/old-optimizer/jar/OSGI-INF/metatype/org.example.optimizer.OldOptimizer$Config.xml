<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.2.0" localization="OSGI-INF/l10n/org.example.optimizer.OldOptimizer$Config">
  <OCD id="org.example.optimizer.OldOptimizer$Config" name="Org example optimizer old optimizer config" description="Truncated Gauss–Newton, with no stored Jacobian">
    <AD id="maxIterations" type="Integer" name="Max iterations" description="The most iterations at one weight on one mesh" min="0" default="50"/>
    <AD id="innerSteps" type="Integer" name="Inner steps" description="The most conjugate gradient steps in an iteration" min="1" default="30"/>
    <AD id="tolerance" type="Double" name="Tolerance" description="Stop when the objective falls by less than this fraction" min="0" default="1.0E-4"/>
  </OCD>
  <Designate pid="org.example.optimizer.OldOptimizer">
    <Object ocdref="org.example.optimizer.OldOptimizer$Config"/>
  </Designate>
</metatype:MetaData>
