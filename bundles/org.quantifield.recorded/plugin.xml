<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="recorded" class="org.quantifield.recorded.internal.RecordedType"
        settings="table, parameters, outputs, mesh, match"
        description="Runs made earlier: a table with result files, columns or a snapshot matrix"/>
  </extension>
</plugin>
