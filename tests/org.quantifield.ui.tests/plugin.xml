<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="ramp" class="org.quantifield.ui.tests.Ramp" settings="gain, pause"
        description="A field with a closed form"/>
  </extension>
  <extension point="org.quantifield.metamodel.rbfKernels">
    <kernel id="power" class="org.quantifield.ui.tests.PowerKernel" settings="exponent"
        description="r to a power"/>
  </extension>
</plugin>
