<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.formats.resultFormats">
    <format id="ensight" class="org.quantifield.cae.internal.ensight.EnsightFormat" endings="case encas"
        description="EnSight Gold, text and binary"/>
    <format id="inp" class="org.quantifield.cae.internal.inp.InpFormat" endings="inp"
        description="The mesh of an Abaqus or CalculiX input deck"/>
  </extension>
</plugin>
