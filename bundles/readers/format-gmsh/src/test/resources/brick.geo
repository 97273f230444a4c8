// gmsh -3 brick.geo -o brick-NAME.msh, with these options for each NAME:
//   22              -format msh22
//   22-binary       -format msh22 -bin -save_parametric
//   41              -format msh41 -save_all
//   41-binary       -format msh41 -bin -save_parametric
//   41-partitioned  -format msh41 -part 2
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 2, 3};
MeshSize{:} = 5;
Physical Volume("body", 1) = {1};
Physical Volume("all", 2) = {1};
Physical Surface("skin", 1) = {1:6};
Physical Surface("electrode-1", 12) = {1};
Physical Surface("electrode-2", 11) = {6};
