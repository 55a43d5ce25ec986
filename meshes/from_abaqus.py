"""Converts a plane Abaqus or CalculiX mesh to Gmsh's format, and keeps its sets as groups.

    python3 from_abaqus.py job.inp job.msh

An element set becomes a surface group. A node set becomes a curve group of the cells' sides that lie wholly in it,
or a point group if it holds no side. The file must have one part, and its coordinates are not scaled.
"""

import sys

# Gmsh's element types, by their number of nodes. Both programs list a cell's corners and then its mid-side nodes.
CELL_TYPES = {3: 2, 4: 3, 6: 9, 8: 16}
SIDE_TYPES = {2: 1, 3: 8}
POINT_TYPE = 15
PLANE_ELEMENTS = ("CPS", "CPE")


def blocks(path):
    """Yields each keyword with its options and its rows of data."""
    with open(path, encoding="latin-1") as file:
        lines = [line.strip() for line in file if line.strip() and not line.startswith("**")]
    starts = [i for i, line in enumerate(lines) if line.startswith("*")]
    for start, end in zip(starts, starts[1:] + [len(lines)]):
        keyword, *options = [word.strip() for word in lines[start][1:].upper().split(",")]
        options = {key.strip(): value.strip(' "') for key, _, value in (o.partition("=") for o in options)}
        rows = [[word.strip() for word in line.split(",") if word.strip()] for line in lines[start + 1 : end]]
        yield keyword, options, rows


def members(options, rows, sets):
    """The numbers in a set, which may be given as ranges or by the names of other sets."""
    found = set()
    for row in rows:
        if "GENERATE" in options:
            step = int(row[2]) if len(row) > 2 else 1
            found.update(range(int(row[0]), int(row[1]) + 1, step))
        else:
            for word in row:
                found.update([int(word)] if word.isdigit() else sets[word.upper()])
    return found


def read(path):
    nodes, cells, node_sets, cell_sets = {}, {}, {}, {}
    for keyword, options, rows in blocks(path):
        if keyword == "INCLUDE" or "INPUT" in options:
            sys.exit(f"{path}: it includes other files. Paste them in first.")
        elif keyword == "INSTANCE" and rows:
            sys.exit(f"{path}: its instance is moved or turned. Write it without parts and assemblies.")
        elif keyword == "NODE":
            if any(int(row[0]) in nodes for row in rows):
                sys.exit(f"{path}: it has several parts. Merge them into one.")
            nodes.update({int(row[0]): (row[1:] + ["0"])[:3] for row in rows})
        elif keyword == "ELEMENT" and options["TYPE"].startswith(PLANE_ELEMENTS):
            cells.update({int(row[0]): [int(node) for node in row[1:]] for row in rows})
            if "ELSET" in options:
                cell_sets.setdefault(options["ELSET"], set()).update(int(row[0]) for row in rows)
        elif keyword == "ELEMENT":
            print(f"warning: {len(rows)} elements of type {options['TYPE']} are left out.", file=sys.stderr)
        elif keyword in ("NSET", "ELSET") and "INTERNAL" not in options:
            sets = node_sets if keyword == "NSET" else cell_sets
            sets.setdefault(options[keyword], set()).update(members(options, rows, sets))
    if not cells:
        sys.exit(f"{path}: it has no plane elements (CPS or CPE).")
    return nodes, cells, node_sets, cell_sets


def sides_of(cells):
    sides = {}
    for cell in cells.values():
        corners = 3 if len(cell) in (3, 6) else 4
        for i in range(corners):
            side = [cell[i], cell[(i + 1) % corners]] + cell[corners + i : corners + i + 1]
            sides[frozenset(side)] = side
    return sides.values()


def groups_of(cells, node_sets, cell_sets):
    """Yields each group's name and dimension, and its elements as Gmsh's type and nodes."""
    for name, chosen in {**cell_sets, "ALL CELLS": cells}.items():
        yield name, 2, [(CELL_TYPES[len(cells[cell])], cells[cell]) for cell in sorted(chosen) if cell in cells]
    sides = sides_of(cells)
    for name, chosen in node_sets.items():
        if name in cell_sets and any(cell in cells and chosen.issuperset(cells[cell]) for cell in cell_sets[name]):
            continue  # Abaqus gives every region a node set of the same name.
        curve = [(SIDE_TYPES[len(side)], side) for side in sides if chosen.issuperset(side)]
        yield (name, 1, curve) if curve else (name, 0, [(POINT_TYPE, [node]) for node in sorted(chosen)])


def write(path, nodes, groups):
    names, elements = [], []
    for number, (name, dimension, held) in enumerate(groups, 1):
        names.append(f'{dimension} {number} "{name.lower()}"')
        for kind, element in held:
            elements.append(f"{len(elements) + 1} {kind} 2 {number} {number} {' '.join(map(str, element))}")
    places = [f"{node} {' '.join(place)}" for node, place in nodes.items()]
    with open(path, "w", encoding="utf-8") as file:
        file.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n")
        for section, lines in ("PhysicalNames", names), ("Nodes", places), ("Elements", elements):
            file.write("\n".join([f"${section}", str(len(lines)), *lines, f"$End{section}\n"]))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    all_nodes, all_cells, named_nodes, named_cells = read(sys.argv[1])
    write(sys.argv[2], all_nodes, [group for group in groups_of(all_cells, named_nodes, named_cells) if group[2]])
