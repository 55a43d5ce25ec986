"""Reads a results folder with meshio and h5py, and prints what the tests check as JSON."""
import json
import pathlib
import sys

import h5py
import meshio
import numpy as np

folder = pathlib.Path(sys.argv[1])


def area(points, cells):
    x, y = points[cells, 0], points[cells, 1]
    return (x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)).sum(axis=1) / 2


def field(name):
    mesh = meshio.read(folder / name)
    regions = np.concatenate(mesh.cell_data["region"])
    areas = np.concatenate([area(mesh.points, block.data) for block in mesh.cells])
    owner = np.zeros(len(mesh.points), int)
    for block, region in zip(mesh.cells, mesh.cell_data["region"]):
        owner[block.data] = region[:, None]
    return {
        "areas": np.bincount(regions, areas).tolist(),
        "smallest_area": areas.min(),
        "points": mesh.points.tolist(),
        "region": owner.tolist(),
        **{key: values.tolist() for key, values in mesh.point_data.items()},
    }


with h5py.File(folder / "fields.h5") as h5:
    stored = {
        "format": int(h5.attrs["format"]),
        "version": h5.attrs["version"],
        "input": h5["input"].asstr()[()],
        "stress_unit": h5["fields/sxx"].attrs["units"],
        "region_names": list(h5["mesh/region_names"].asstr()),
        "profiles": {key: values[()].tolist() for key, values in h5.get("profiles", {}).items()},
    }

model = meshio.read(folder / "model.msh")
groups = {name: 0.0 for name, (_, dimension) in model.field_data.items() if dimension == 2}
for name in groups:
    for block, members in zip(model.cells, model.cell_sets[name]):
        corners = 3 if "triangle" in block.type else 4
        if len(members):
            groups[name] += area(model.points, block.data[members][:, :corners]).sum()

print(json.dumps({"vtu": field("fields.vtu"), "xdmf": field("fields.xdmf"), "h5": stored, "msh": groups}))
