<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="resultFormats" name="Result Formats" schema="schema/resultFormats.exsd"/>
  <extension point="org.quantifield.formats.resultFormats">
    <format id="gmsh" class="org.quantifield.formats.internal.gmsh.GmshFormat" endings="msh msh2 msh4"
        description="Gmsh 2.2 and 4.1, text and binary, with node and element data"/>
    <format id="vtu" class="org.quantifield.formats.internal.vtk.XmlFormat" endings="vtu vtp vts vtr vti pvtu pvtp pvts pvtr pvti"
        description="VTK XML in every encoding, serial and parallel"/>
  </extension>
</plugin>
