<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="simulators" name="Simulators" schema="schema/simulators.exsd"/>
  <extension-point id="executors" name="Executors" schema="schema/executors.exsd"/>

  <extension point="org.quantifield.simulation.executors">
    <executor id="local" class="org.quantifield.simulation.internal.execution.LocalExecutorType"
        settings="jobs"
        description="Runs on this machine, a number of jobs at a time"/>
    <executor id="manual" class="org.quantifield.simulation.internal.execution.ManualExecutorType"
        description="Writes the run folders for you to run in any queue"/>
  </extension>
</plugin>
