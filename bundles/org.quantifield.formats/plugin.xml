<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="resultFormats" name="Result Formats" schema="schema/resultFormats.exsd"/>
  <extension point="org.quantifield.formats.resultFormats">
    <format id="gmsh" class="org.quantifield.formats.internal.gmsh.GmshFormat" endings="msh msh2 msh4"
        description="Gmsh 2.2, 4.0 and 4.1, text and binary, with node and element data"/>
    <format id="vtu" class="org.quantifield.formats.internal.vtk.XmlFormat" endings="vtu vtp vts vtr vti pvtu pvtp pvts pvtr pvti"
        description="VTK XML in every encoding, serial and parallel"/>
    <format id="vtk" class="org.quantifield.formats.internal.vtk.LegacyFormat" endings="vtk"
        description="Legacy VTK, text and binary, structured and unstructured"/>
    <format id="pvd" class="org.quantifield.formats.internal.vtk.CollectionFormat" endings="pvd"
        description="ParaView's collection of files over time"/>
    <format id="series" class="org.quantifield.formats.internal.time.SeriesFormat" endings="series"
        description="ParaView's list of files and their times, in JSON"/>
    <format id="vtm" class="org.quantifield.formats.internal.vtk.MultiBlockFormat" endings="vtm vtmb vtpd vtpc"
        description="VTK's multi-block files; each named block is a group"/>
    <format id="frd" class="org.quantifield.formats.internal.frd.FrdFormat" endings="frd"
        description="CalculiX results, text and binary"/>
    <format id="npy" class="org.quantifield.formats.internal.NpyFormat" endings="npy"
        description="A NumPy array"/>
    <format id="npz" class="org.quantifield.formats.internal.NpzFormat" endings="npz"
        description="NumPy's zip file; each array is a field"/>
    <format id="table" class="org.quantifield.formats.internal.TableFormat" endings="csv tsv txt dat"
        description="CSV and white-space tables; each column is a field"/>
  </extension>
</plugin>
