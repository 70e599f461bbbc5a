<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="simulators" name="Simulators" schema="schema/simulators.exsd"/>
</plugin>
