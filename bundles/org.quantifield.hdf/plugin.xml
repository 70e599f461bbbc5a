<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quantifield.formats.resultFormats">
    <format id="xdmf" class="org.quantifield.hdf.internal.xdmf.XdmfFormat" endings="xdmf xmf xdmf2 xdmf3"
        description="XDMF with its data inline, in HDF5 or in binary files"/>
    <format id="exodus" class="org.quantifield.hdf.internal.exodus.ExodusFormat" endings="e exo ex2 exii exoii g gen"
        description="Exodus II, in classic netCDF or netCDF-4"/>
  </extension>
</plugin>
