<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.quantifield.simulation.simulators">
    <simulator id="formula" class="org.quantifield.acceptance.Formula"
        description="A lambda that a test has registered"/>
  </extension>
</plugin>
