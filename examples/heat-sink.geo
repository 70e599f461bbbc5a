// An extruded heat sink on a chip, in metres. Mesh it with: gmsh -3 heat-sink.geo
// For a finer mesh add, say, -setnumber size 0.002.
// heat-sink-coarse.msh is made with -setnumber size 0.025 -setnumber order 1.
SetFactory("OpenCASCADE");
DefineConstant[size = 0.011, order = 2];
mm = 0.001;
side = 50 * mm; base = 5 * mm;
fins = 6; fin = 2 * mm; height = 25 * mm;
chip = 16 * mm; pad = 0.5 * mm; die = 1.5 * mm;

Box(1) = {-side / 2, -side / 2, 0, side, side, base};
For i In {1 : fins}
  Box(1 + i) = {-side / 2 + (i - 1) * (side - fin) / (fins - 1), -side / 2, base, fin, side, height};
EndFor
BooleanUnion(100) = {Volume{1}; Delete;}{Volume{2 : 1 + fins}; Delete;};
Box(101) = {-chip / 2, -chip / 2, -pad, chip, chip, pad};
Box(102) = {-chip / 2, -chip / 2, -pad - die, chip, chip, die};
Coherence; // The three parts share the nodes on their common faces.

e = 0.01 * mm;
wetted[] = Surface In BoundingBox{-1, -1, -e, 1, 1, 1};
wetted[] -= Surface In BoundingBox{-1, -1, -e, 1, 1, e};
Physical Volume("sink") = {100};
Physical Volume("pad") = {101};
Physical Volume("chip") = {102};
Physical Surface("fins") = {wetted[]};

Mesh.MeshSizeMax = size;
MeshSize{PointsOf{Volume{101, 102};}} = size / 2;
Mesh.ElementOrder = order;
