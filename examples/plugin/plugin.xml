<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="cantilever" class="com.example.beam.CantileverType" settings="length, width, height, cells"
        description="Deflection of a cantilever with a load at its tip"/>
  </extension>
  <extension point="org.quantifield.metamodel.rbfKernels">
    <kernel id="rational-quadratic" class="com.example.beam.RationalQuadratic" settings="exponent"
        description="(1 + (r/c)^2)^-exponent"/>
  </extension>
  <extension point="org.quantifield.collocation.quadratureRules">
    <rule id="fejer" class="com.example.beam.FejerRule" settings="coverage"
        description="Nested Chebyshev roots, which avoid the ends of the range: 1, 3, 9, 27 points"/>
  </extension>
</plugin>
