"""Reads the narrow strip's solid.vtu with meshio, and prints what the test checks as JSON."""

import json
import sys

import meshio
import numpy as np

mesh = meshio.read(sys.argv[1])
corners = mesh.points[mesh.cells_dict["hexahedron"]]
edges = corners[:, [1, 3, 4]] - corners[:, [0]]
x, y, _ = mesh.points.T
near = (np.abs(y + 1) < 0.2) & (x < 320)
print(json.dumps({"volume": np.linalg.det(edges).sum(), "shear_near_mid_plane": -mesh.point_data["sxy"][near].min()}))
