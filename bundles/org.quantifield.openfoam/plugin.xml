<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.formats.resultFormats">
    <format id="openfoam" class="org.quantifield.openfoam.internal.CaseFormat" endings="foam openfoam"
        description="An OpenFOAM case, named by its folder or a .foam file"/>
  </extension>
</plugin>
