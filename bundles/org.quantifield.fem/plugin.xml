<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="fem" class="org.quantifield.fem.internal.FemType"
        settings="mesh, regions, boundaries, time, initial"
        description="Built-in finite elements for heat conduction and diffusion"/>
  </extension>
</plugin>
