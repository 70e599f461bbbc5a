package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Measures;

/**
 * Files written by VTK, NumPy, Gmsh and CalculiX. Second-order cells must reproduce a quadratic,
 * which they do only if every node is in its place.
 */
@Tag("slow")
class OtherWritersTest {
  @TempDir Path folder;

  private static double quadratic(double... x) {
    return 1 + x[0] * x[0] - 2 * x[1] * x[2] + 3 * x[0] * x[2] + x[1] * x[1] - x[2] * x[2];
  }

  private static double[] sample(Mesh mesh, ToDoubleFunction<double[]> function) {
    return IntStream.range(0, mesh.nodeCount())
        .mapToObj(n -> IntStream.range(0, 3).mapToDouble(a -> mesh.coordinate(n, a)).toArray())
        .mapToDouble(function)
        .toArray();
  }

  private static void assertUnitCube(Mesh mesh, boolean secondOrder, String name) {
    assertEquals(1, Arrays.stream(Measures.cellVolumes(mesh)).sum(), 1e-10, name);
    ToDoubleFunction<double[]> exact = x -> secondOrder ? quadratic(x) : x[0] - x[1] + 2 * x[2];
    double[] values = sample(mesh, exact);
    Locator locator = new Locator(mesh);
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      double[] x = random.doubles(3).toArray();
      assertEquals(
          exact.applyAsDouble(x), locator.locate(x).orElseThrow().interpolate(values), 1e-10, name);
    }
  }

  private List<Path> files(String pattern) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }

  @Test
  void everyEncodingOfVtkGivesTheSameCube() throws Exception {
    Tools.python(
        folder,
        """
        import itertools
        from vtkmodules import vtkFiltersCore, vtkFiltersGeneral
        image = vtkCommonDataModel.vtkImageData()
        image.SetExtent(2, 18, 0, 16, 0, 16)
        image.SetOrigin(-0.125, 0, 0)
        image.SetSpacing(1 / 16, 1 / 16, 1 / 16)
        points = np.array([image.GetPoint(i) for i in range(image.GetNumberOfPoints())])
        array = numpy_to_vtk(points @ [1, -1, 2], deep=True)
        array.SetName('my T')
        array.SetComponentName(0, 'first')
        image.GetPointData().AddArray(array)
        note = vtkCommonCore.vtkStringArray()
        note.SetName('note')
        note.InsertNextValue('POINTS ' * 20)
        def made(step, source):
            step.SetInputData(source)
            step.Update()
            step.GetOutput().GetFieldData().AddArray(note)
            return step.GetOutput()
        grid = made(vtkFiltersCore.vtkAppendFilter(), image)
        structured = made(vtkFiltersGeneral.vtkImageDataToPointSet(), image)
        def write(writer, data, name):
            writer.SetInputData(data)
            writer.SetFileName(name)
            assert writer.Write()
        for mode, packer, order, header in itertools.product(range(4), range(4), range(2), (32, 64)):
            if mode > 0 or packer + order + header == 32:
                w = vtkIOXML.vtkXMLUnstructuredGridWriter()
                w.SetDataMode(min(mode, 2))
                w.SetEncodeAppendedData(mode == 2)
                w.SetCompressorType(packer)
                w.SetCompressionLevel(1)
                w.SetByteOrder(order)
                w.SetHeaderType(header)
                write(w, grid, f'cube{mode}{packer}{order}{header}.vtu')
        write(vtkIOXML.vtkXMLImageDataWriter(), image, 'cube.vti')
        write(vtkIOXML.vtkXMLStructuredGridWriter(), structured, 'cube.vts')
        for (i, data), kind, version in itertools.product(enumerate([grid, structured, image]), (1, 2), (42, 51)):
            w = vtkIOLegacy.vtkDataSetWriter() if i else vtkIOLegacy.vtkUnstructuredGridWriter()
            w.SetFileType(kind)
            w.SetFileVersion(version)
            write(w, data, f'cube{i}{kind}{version}.vtk')
        np.save('fortran.npy', np.asfortranarray(np.arange(24).reshape(2, 3, 4)).astype('>i2'))
        """);
    List<Path> files = files("cube.*");
    assertEquals(49 + 2 + 12, files.size());
    for (Path file : files) {
      Dataset data = ResultFiles.read(file);
      Mesh mesh = data.mesh().orElseThrow();
      assertEquals(4096, mesh.cellCount(), file.toString());
      assertEquals(1, Measures.cellVolumes(mesh)[4095] * 4096, 1e-10, file.toString());
      assertArrayEquals(
          sample(mesh, x -> x[0] - x[1] + 2 * x[2]),
          data.field("my T").orElseThrow().values(),
          0,
          file.toString());
    }
    assertArrayEquals(
        IntStream.range(0, 24).asDoubleStream().toArray(),
        ResultFiles.read(folder.resolve("fortran.npy")).fields().get(0).values());
  }

  @Test
  void shapeFunctionsAreVtks() throws Exception {
    String printed =
        Tools.python(
            folder,
            """
            for code in [3, 5, 9, 10, 12, 13, 21, 22, 23, 24, 25, 26, 28, 29]:
                cell = vtkCommonDataModel.vtkGenericCell()
                cell.SetCellType(code)
                n, d = cell.GetNumberOfPoints(), cell.GetCellDimension()
                x = np.array(cell.GetRepresentativeCell().GetParametricCoords()[:3 * n])
                open(f'{code}.vtk', 'w').write(
                    f'# vtk DataFile Version 3.0\\n\\nASCII\\nDATASET UNSTRUCTURED_GRID\\nPOINTS {n} double\\n'
                    + ' '.join(map(str, x)) + f'\\nCELLS 1 {n + 1}\\n{n} '
                    + ' '.join(map(str, range(n))) + f'\\nCELL_TYPES 1\\n{code}\\n')
                weights = [0.0] * n
                cell.GetRepresentativeCell().InterpolateFunctions(([0.15, 0.25, 0.4][:d] + [0, 0])[:3], weights)
                print(code, *weights)
            """);
    for (String line : printed.split("\n")) {
      String[] words = line.split(" ");
      Mesh mesh = ResultFiles.read(folder.resolve(words[0] + ".vtk")).mesh().orElseThrow();
      double[] point = Arrays.copyOf(new double[] {0.15, 0.25, 0.4}, mesh.dimension());
      assertArrayEquals(
          Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray(),
          new Locator(mesh).locate(point).orElseThrow().weights(),
          1e-12,
          line);
    }
  }

  /** Every element is in two groups, which version 2.2 writes by repeating it. */
  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "'', Layers{2}; Recombine;",
    "Recombine Surface{1};, Layers{2}; Recombine;"
  })
  void gmshCubesAreWholeInEveryOrderAndVersion(String base, String layers) throws Exception {
    StringBuilder script =
        new StringBuilder(
            """
            Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 1, 0}; Point(4) = {0, 1, 0};
            Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
            Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
            Transfinite Curve{1:4} = 3; Transfinite Surface{1}; %s
            Extrude {0, 0, 1} { Surface{1}; %s }
            Physical Volume("all") = {1}; Physical Volume(8) = {1}; Physical Surface("the base") = {1};
            Mesh 3;
            """
                .formatted(base, layers.isEmpty() ? "Layers{2};" : layers));
    for (int i : new int[] {0, 2, 3, 4, 6}) { // Orders 1 to 4, and the incomplete second.
      script.append(
          "Delete Meshes; Mesh 3; Mesh.SecondOrderIncomplete = %d; SetOrder %d;\n"
              .formatted(i % 2, 1 + i / 2));
      for (int kind = 0; kind < 4; kind++) {
        script.append(
            "Mesh.MshFileVersion = %s; Mesh.Binary = %d; Save \"cube%d%d%d.msh\";\n"
                .formatted(kind < 2 ? "2.2" : "4.1", kind % 2, 1 + i / 2, i % 2, kind));
      }
    }
    script.append(
        "Delete Meshes; Mesh 3; Mesh.SaveParametric = 1; PartitionMesh 2; Save \"cube1.msh\";\n");
    Files.writeString(folder.resolve("a.geo"), script);
    Tools.run(folder, "gmsh", "a.geo", "-v", "2", "-parse_and_exit");
    assertEquals(21, files("cube.*").size());
    for (Path file : files("cube.*")) {
      Mesh mesh = ResultFiles.read(file).mesh().orElseThrow();
      assertUnitCube(mesh, file.getFileName().toString().startsWith("cube2"), file.toString());
      assertEquals(Set.of("all", "8", "the base"), Set.copyOf(mesh.groups()));
      assertArrayEquals(mesh.group("all"), mesh.group("8"));
      assertEquals(base.isEmpty() ? 8 : 4, mesh.group("the base").length);
    }
  }

  /** Pulled by 0.5 % and then 1 %, a cube with E = 1000 and no contraction has a stress of 10. */
  @ParameterizedTest
  @CsvSource({"C3D20, FILE", "C3D20, OUTPUT", "C3D15, FILE", "C3D10, OUTPUT"})
  void calculixStressIsTheClosedForm(String type, String output) throws Exception {
    String square =
        "000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021";
    String wedge = "000 200 020 002 202 022 100 110 010 102 112 012 001 201 021";
    String tetrahedron = "000 200 020 002 100 110 010 001 101 011";
    String[] nodes =
        Map.of("C3D20", square, "C3D15", wedge, "C3D10", tetrahedron).get(type).split(" ");
    StringBuilder deck = new StringBuilder("*NODE\n");
    StringBuilder element = new StringBuilder("*ELEMENT,TYPE=" + type + ",ELSET=E\n1");
    String[] steps = {"", ""};
    for (int i = 0; i < nodes.length; i++) {
      double[] x = nodes[i].chars().mapToDouble(digit -> (digit - '0') / 2.0).toArray();
      int tag = 90 - 3 * i;
      deck.append(tag + "," + x[0] + "," + x[1] + "," + x[2] + "\n");
      element.append(i == 15 ? ",\n" : ",").append(tag);
      Arrays.setAll(
          steps, s -> steps[s] + tag + ",1,2\n" + tag + ",3,3," + x[2] * (s + 1) / 200 + "\n");
    }
    deck.append(element + "\n*MATERIAL,NAME=STEEL\n*ELASTIC\n1000,0\n");
    deck.append("*SOLID SECTION,ELSET=E,MATERIAL=STEEL\n");
    for (String step : steps) {
      deck.append("*STEP\n*STATIC\n*BOUNDARY\n" + step + "*NODE " + output + "\nU\n");
      deck.append((output.equals("FILE") ? "*EL FILE" : "*ELEMENT OUTPUT") + "\nS\n*END STEP\n");
    }
    Files.writeString(folder.resolve("a.inp"), deck);
    Tools.run(folder, "ccx", "a");

    Dataset stress = select("field: stress, component: mises");
    Mesh mesh = stress.mesh().orElseThrow();
    assertEquals(List.of("STEEL"), mesh.groups());
    // CalculiX extrapolates to the nodes with weights of four digits.
    assertArrayEquals(sample(mesh, x -> 10), stress.fields().get(0).values(), 2e-3);
    assertArrayEquals(
        sample(mesh, x -> x[2] / 200),
        select("field: DISP, component: z, step: 1").fields().get(0).values(),
        1e-9);
    double[] x = {0.15, 0.25, 0.4};
    assertEquals(
        quadratic(x),
        new Locator(mesh).locate(x).orElseThrow().interpolate(sample(mesh, p -> quadratic(p))),
        1e-12);
    assertEquals(
        Map.of("C3D20", 1.0, "C3D15", 0.5, "C3D10", 1 / 6.0).get(type),
        Measures.cellVolumes(mesh)[0],
        1e-12);
  }

  private Dataset select(String keys) {
    Setting output = Setting.parse("{" + keys + "}", folder.resolve("s.yaml"));
    return FieldSelection.parse(output).read(folder.resolve("a.frd"), "u");
  }
}
