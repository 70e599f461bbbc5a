<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="function" class="org.quantifield.benchmarks.FunctionType"
        description="A test function with a closed form"/>
  </extension>
</plugin>
