<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="ramp" class="org.quantifield.ui.tests.Ramp" settings="gain, pause, cells"
        description="A field with a closed form"/>
  </extension>
  <extension point="org.quantifield.metamodel.rbfKernels">
    <kernel id="power" class="org.quantifield.ui.tests.PowerKernel" settings="exponent"
        description="r to a power"/>
  </extension>
  <extension point="org.quantifield.collocation.quadratureRules">
    <rule id="even" class="org.quantifield.ui.tests.EvenRule" settings="reach"
        description="Evenly spaced nodes"/>
  </extension>
</plugin>
