#!/usr/bin/env python3
"""Processor time of `inspect` on a cube of hexahedra with one cell field, at two sizes a factor of ten apart.

    benchmarks/reading-time.py [QUANTIFIELD]

Needs NumPy, SciPy, h5py and OpenFOAM's blockMesh. The time for a cube of eight cells is subtracted.
"""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import h5py
import numpy as np
from scipy.io import netcdf_file

EDGES = (2, 40, 86)


def cube(n):
    index = np.arange((n + 1) ** 3).reshape(n + 1, n + 1, n + 1)
    corners = [(i, j, k) for k in (0, 1) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]
    cells = np.stack([index[i:n + i, j:n + j, k:n + k].ravel() for i, j, k in corners], 1)
    return np.indices(index.shape).reshape(3, -1).T / n, cells, np.random.default_rng(1).random(n ** 3)


def openfoam(folder, points, cells, values):
    n = round(len(cells) ** (1 / 3))
    vertices = "".join(f"({x} {y} {z})" for z in (0, 1) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1)))
    for name, kind, text in (
        ("system/controlDict", "dictionary", "deltaT 1; writeInterval 1;"),
        ("system/blockMeshDict", "dictionary", f"vertices ({vertices}); boundary (); defaultPatch {{name sides; type wall;}}"
         f"blocks (hex (0 1 2 3 4 5 6 7) ({n} {n} {n}) simpleGrading (1 1 1));"),
        ("1/p", "volScalarField", f"internalField nonuniform List<scalar> {len(values)}({' '.join(map(str, values))});"
         "boundaryField {}"),
    ):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(f"FoamFile {{version 2.0; format ascii; class {kind}; object a;}}\n{text}\n")
    subprocess.run("blockMesh", cwd=folder, check=True, stdout=subprocess.DEVNULL,
                   env={"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ})
    return folder


def xdmf(folder, points, cells, values):
    with h5py.File(folder / "a.h5", "w") as file:
        file.update(points=points, cells=cells, p=values)
    item = '<DataItem Format="HDF">a.h5:/{}</DataItem>'.format
    (folder / "a.xdmf").write_text(
        f'<Xdmf><Domain><Grid><Topology TopologyType="Hexahedron">{item("cells")}</Topology><Geometry>{item("points")}'
        f'</Geometry><Attribute Name="p" Center="Cell">{item("p")}</Attribute></Grid></Domain></Xdmf>')
    return folder / "a.xdmf"


def exodus(folder, points, cells, values):
    with netcdf_file(folder / "a.e", "w") as file:
        for name, array in dict(coord=points.T, connect1=np.int32(cells + 1), eb_prop1=np.int32([1]), time_whole=np.zeros(1),
                                name_elem_var=np.array([[b"p"]]), vals_elem_var1eb1=values[None]).items():
            axes = [f"{name}_{axis}" for axis in range(array.ndim)]
            for axis, length in zip(axes, array.shape):
                file.createDimension(axis, length)
            file.createVariable(name, array.dtype, axes)[:] = array
        file.variables["connect1"].elem_type = "HEX8"
    return folder / "a.e"


def ensight(folder, points, cells, values):
    def write(name, *records):
        (folder / name).write_bytes(b"".join(r.encode().ljust(80) if isinstance(r, str) else r.tobytes() for r in records))
    write("a.geo", "C Binary", "", "", "node id off", "element id off", "part", np.int32(1), "cube", "coordinates",
          np.int32(len(points)), np.float32(points.T), "hexa8", np.int32(len(cells)), np.int32(cells + 1))
    write("a.p", "p", "part", np.int32(1), "hexa8", np.float32(values))
    (folder / "a.case").write_text("FORMAT\ntype: ensight gold\nGEOMETRY\nmodel: a.geo\nVARIABLE\nscalar per element: p a.p\n")
    return folder / "a.case"


def inp(folder, points, cells, values):
    with open(folder / "a.inp", "w") as file:
        for keyword, rows, form in (("*NODE", points, "%.9g"), ("*ELEMENT, TYPE=C3D8", cells + 1, "%d")):
            np.savetxt(file, np.c_[1:len(rows) + 1, rows], form, ", ", header=keyword, comments="")
        file.write(f"*NSET, NSET=side, GENERATE\n1, {np.count_nonzero(points[:, 0] == 0)}\n")
    return folder / "a.inp"


def seconds(write, edge):
    with tempfile.TemporaryDirectory() as folder:
        file = write(Path(folder), *cube(edge))
        before = os.times()
        subprocess.run([(sys.argv + ["./quantifield"])[1], "inspect", file], check=True, stdout=subprocess.DEVNULL)
        after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


print("| Seconds |", " | ".join(f"{edge ** 3:,} cells" for edge in EDGES[1:]), "| Ratio |\n|---|--:|--:|--:|")
for writer in (openfoam, xdmf, exodus, ensight, inp):
    start, small, large = (seconds(writer, edge) for edge in EDGES)
    print(f"| `{writer.__name__}` | {small - start:.2f} | {large - start:.2f} | {(large - start) / (small - start):.1f} |", flush=True)
