package org.quantifield.formats.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;

/** Well-known formats that Quantifield does not read, each with an export that it does. */
final class ForeignFormats {
  private static final String PARAVIEW =
      "Open it in ParaView, and save its data as .vtu, or as .pvd for all times.";

  /**
   * A format, known by a file's name or by its start.
   *
   * @param name matches the file's name in lower case
   * @param start is found in the file's first bytes; empty if they show nothing
   */
  private record Known(String title, String name, String start, String export) {}

  private static final List<Known> ALL =
      List.of(
          new Known(
              "Nastran bulk data",
              ".*\\.(bdf|nas|bulk)",
              "(?m)^(BEGIN BULK|CEND\\b|GRID\\*? *,? +\\d+[ ,]|GRID,\\d)",
              "Convert the mesh with: gmsh FILE -save -o mesh.msh. Gmsh ignores coordinate systems; where nodes use them, export Abaqus .inp from your preprocessor."),
          new Known(
              "a Nastran result file",
              ".*\\.(op2|xdb|f06|pch)",
              "",
              "Export the results from your postprocessor as VTK, EnSight Gold or CSV."),
          new Known(
              "a MED file of Salome or code_aster",
              ".*\\.[rm]?med",
              "",
              "Open it in ParaViS and save its data as .vtu, or run: meshio convert FILE result.vtu."),
          new Known("a VTKHDF file", ".*\\.(vtkhdf|hdf)", "", PARAVIEW),
          new Known(
              "a CGNS file",
              ".*\\.cgns",
              "ADF Database Version",
              "Have the solver export EnSight Gold. " + PARAVIEW),
          new Known(
              "an Abaqus result file",
              ".*\\.(odb|fil|sim)",
              "",
              "Write a field report as CSV with the nodes' coordinates, or export .vtu with a script for abaqus python."),
          new Known(
              "an Ansys result file",
              ".*\\.(rst|rth|rmg)",
              "",
              "Export the result from Mechanical as a text file with node locations, or write .vtu with PyDPF."),
          new Known("an Ansys mesh", ".*\\.cdb", "", "Export the mesh as Abaqus .inp."),
          new Known("an LS-DYNA result file", "(.*\\.)?(d3plot|d3thdt|binout)\\d*", "", PARAVIEW),
          new Known(
              "a Fluent or CFX file",
              ".*\\.(cas|cas\\.gz|dat\\.gz|cas\\.h5|dat\\.h5|res|trn)",
              "",
              "Export the solution as EnSight Gold."),
          new Known("a STAR-CCM+ file", ".*\\.ccm", "", "Export the solution as EnSight Gold."),
          new Known(
              "a COMSOL model",
              ".*\\.mph(bin|txt)?",
              "",
              "Export the data as .vtu or as a spreadsheet."),
          new Known(
              "a Tecplot file",
              ".*\\.(plt|szplt|tec)",
              "\\A#!TDV|(?im)^ *ZONE\\s+[A-Z]+ *=",
              PARAVIEW),
          new Known(
              "a universal file",
              ".*\\.unv",
              "",
              "Convert the mesh with: gmsh FILE -save -o mesh.msh."),
          new Known("an ADIOS2 file", ".*\\.bp", "", "Have the solver write XDMF or .pvd."),
          new Known(
              "a MATLAB file",
              ".*\\.mat",
              "\\AMATLAB \\d",
              "Save each matrix with writematrix as CSV."),
          new Known(
              "a spreadsheet of another kind than .xlsx",
              ".*\\.(xls|xlsb|ods)",
              "",
              "Save it as .xlsx or CSV."),
          new Known(
              "a plain HDF5 file",
              ".*\\.(h5|hdf5)",
              "",
              "Name the .xdmf file that describes it, or save its arrays as .npz."));

  private ForeignFormats() {}

  /** Refuses a file of one of these formats. */
  static void refuseKnown(Path file, byte[] start) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String text = new String(start, StandardCharsets.ISO_8859_1);
    for (Known known : ALL) {
      if (name.matches(known.name)
          || !known.start.isEmpty() && Pattern.compile(known.start).matcher(text).find()) {
        throw new InputException(
            Origin.of(file),
            "this is " + known.title + ", which Quantifield does not read",
            known.export);
      }
    }
  }
}
