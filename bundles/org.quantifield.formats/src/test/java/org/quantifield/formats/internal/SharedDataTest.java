package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;

/** Public files, read in place and compared with what VTK, meshio and NumPy make of them. */
class SharedDataTest {
  private static final Path DATA =
      Path.of(System.getProperty("quantifield.root", "."), "..", "shared", "data").toAbsolutePath();

  /** Prints path, nodes and cells, then name, location, least and greatest value of each field. */
  private static final String SCRIPT =
      """
      import contextlib
      vtkCommonCore.vtkObject.GlobalWarningDisplayOff()
      def show(path, nodes, cells, fields):
          ranges = [x for n, l, v in fields for x in (n, l, float(np.min(v)), float(np.max(v)))]
          print(path, nodes, cells, *ranges, sep='|')
      def arrays(data, location):
          found = [data.GetArray(i) for i in range(data.GetNumberOfArrays())]
          return [(a.GetName(), location, vtk_to_numpy(a)) for a in found if a and a.GetSize()]
      for path in open('files.txt').read().splitlines():
          if path.endswith('.npy'):
              show(path, 0, 0, [('values', 'GLOBAL', np.load(path))])
          elif path.endswith('.dat'):
              names = open(path).readline().split()[2:]
              rows = np.genfromtxt(path, skip_header=1).T[2:]
              show(path, 0, 0, [(n, 'GLOBAL', v) for n, v in zip(names, rows)])
          elif path.endswith('.msh'):
              try:
                  with contextlib.redirect_stdout(sys.stderr):
                      m = meshio.read(path, 'gmsh')
              except (Exception, SystemExit):
                  continue
              fields = [(n, 'NODE', v) for n, v in m.point_data.items()]
              fields += [(n, 'CELL', np.concatenate(v)) for n, v in m.cell_data.items()]
              show(path, len(m.points), sum(len(c.data) for c in m.cells),
                   [f for f in fields if not f[0].startswith('gmsh:')])
          else:
              legacy = path.endswith('.vtk')
              r = vtkIOLegacy.vtkDataSetReader() if legacy else vtkIOXML.vtkXMLGenericDataObjectReader()
              r.SetFileName(path)
              r.Update()
              g = r.GetOutput()
              if g and g.GetNumberOfPoints():
                  show(path, g.GetNumberOfPoints(), g.GetNumberOfCells(),
                       arrays(g.GetPointData(), 'NODE') + arrays(g.GetCellData(), 'CELL'))
      """;

  @TempDir Path folder;

  @Test
  void everyFileIsReadAndAgreesWithOtherReaders() throws Exception {
    assumeTrue(Files.isDirectory(DATA), "needs the public data in ../shared/data");
    Map<String, Dataset> read = new TreeMap<>();
    try (Stream<Path> files = Files.walk(DATA)) {
      files
          .filter(file -> file.toString().matches(".*\\.(msh|vtk|p?vtu|npy|dat)"))
          .forEach(file -> read.put(file.toString(), ResultFiles.read(file)));
    }
    Files.write(folder.resolve("files.txt"), read.keySet());
    List<String> lines = Tools.python(folder, SCRIPT).lines().toList();
    assertTrue(lines.size() > 0.9 * read.size(), "compared only " + lines.size());
    for (String line : lines) {
      String[] cells = line.split("\\|");
      Dataset data = read.get(cells[0]);
      assertEquals(cells[1], "" + data.mesh().map(Mesh::nodeCount).orElse(0), line);
      assertEquals(cells[2], "" + data.mesh().map(Mesh::cellCount).orElse(0), line);
      for (int i = 3; i < cells.length; i += 4) {
        String key = cells[i] + cells[i + 1];
        DoubleSummaryStatistics range =
            data.fields().stream()
                .filter(field -> key.equals(field.name() + field.location()))
                .flatMapToDouble(field -> Arrays.stream(field.values()))
                .summaryStatistics();
        // VTK rounds text to single precision where a file says float; we keep every digit.
        double min = Double.parseDouble(cells[i + 2]);
        double max = Double.parseDouble(cells[i + 3]);
        assertEquals(min, range.getMin(), 6e-8 * Math.abs(min), line);
        assertEquals(max, range.getMax(), 6e-8 * Math.abs(max), line);
      }
    }
  }
}
