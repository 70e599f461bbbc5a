<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="command" class="org.quantifield.external.internal.CommandType"
        description="Any program, with input templates and result files"/>
    <simulator id="dakota" class="org.quantifield.external.internal.DakotaType"
        description="An analysis driver written for Dakota"/>
    <simulator id="umbridge" class="org.quantifield.external.internal.UmbridgeType"
        description="A model server that speaks UM-Bridge 1.0"/>
  </extension>
</plugin>
