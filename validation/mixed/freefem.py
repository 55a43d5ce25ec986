#!/usr/bin/env python3
"""The adhesive's peak stresses at both plate ends, by Gmsh and FreeFEM. It shares no code with FrpFem.

Usage: python3 freefem.py CASE.toml. It needs Python 3.11, NumPy, gmsh and FreeFem++.
The case must give bare numbers in N, mm, MPa and K, every Poisson's ratio, and every point load's width.
"""
import os
import pathlib
import subprocess
import sys
import tempfile
import tomllib

import numpy as np

GROWTH = 0.5  # a cell's size over its distance from a corner

# The labels of the edges. Bars count up from their label by layer, and end faces by region.
TOP, SOFFIT, BARS, LEFT_FACE, RIGHT_FACE = 1, 2, 10, 100, 200


class Beam:
    """A case's geometry and loads. x runs from the left support, and y up from the soffit."""

    def __init__(self, case):
        self.shape = case["beam"]
        self.host = case.get("host") or case["concrete"]
        self.adhesive = case["adhesive"]
        self.plate = case["plate"]
        self.bars = case.get("bars", [])
        self.loads = case["loads"]
        self.span = self.shape["span"]
        self.depth = self.shape["depth"]
        self.overhang = case.get("supports", {}).get("overhang", 0)
        self.bearing = case.get("supports", {}).get("width", 0)
        self.ta = self.adhesive["thickness"]
        self.tp = self.plate["thickness"]
        self.fillet = self.adhesive.get("fillet", 0)
        self.taper = self.plate.get("taper_length", 0)
        self.tip = self.plate.get("tip_thickness", self.tp)
        self.start = self.plate["cutoff"]
        self.end = self.span - self.plate.get("right_cutoff", self.start)
        self.web_bottom = self.shape.get("bottom_flange_depth", 0)
        self.web_top = self.depth - self.shape.get("flange_depth", 0)
        self.bar_heights = [self.depth - bar["depth"] for bar in self.bars]

    def total(self, kind, key):
        return sum(load.get(key, 0) for load in self.loads if load["type"] == kind)

    def patches(self):
        """The pressures on the top face, as (from, to, intensity)."""
        for load in self.loads:
            if load["type"] == "uniform":
                yield load.get("from", 0), load.get("to", self.span), load["intensity"]
            if load["type"] == "point":
                half = load["width"] / 2
                yield load["position"] - half, load["position"] + half, load["force"] / load["width"]

    def strips(self):
        """The host from the soffit up, as (bottom, top, width)."""
        heights = sorted({0, self.web_bottom, self.web_top, self.depth, *self.bar_heights})
        for bottom, top in zip(heights, heights[1:]):
            if top <= self.web_bottom:
                yield bottom, top, self.shape["bottom_flange_width"]
            elif bottom >= self.web_top:
                yield bottom, top, self.shape["flange_width"]
            else:
                yield bottom, top, self.shape["width"]

    def points_at(self, y):
        """The vertices along one level of the host, from left to right."""
        xs = {-self.overhang, self.span + self.overhang}
        if y == 0:
            xs |= {self.start - self.fillet, self.end + self.fillet}
        if y == 0 and self.bearing:
            half = self.bearing / 2
            xs |= {-half, half, self.span - half, self.span + half}
        if y == self.depth:
            xs |= {x for patch in self.patches() for x in patch[:2]}
        return [(x, y) for x in sorted(xs)]

    def regions(self):
        """(polygon, material, width) for the host's strips, the adhesive's two halves and the plate."""
        for bottom, top, width in self.strips():
            yield self.points_at(bottom) + self.points_at(top)[::-1], self.host, width

        a, b, ta, bp = self.start, self.end, self.ta, self.plate["width"]
        beyond = self.fillet * (1 - ta / 2 / (ta + self.tip))
        mid_left, mid_right = (a - beyond, -ta / 2), (b + beyond, -ta / 2)
        tip_left, tip_right = (a, -ta - self.tip), (b, -ta - self.tip)
        yield [(a - self.fillet, 0), mid_left, mid_right, (b + self.fillet, 0)], self.adhesive, bp
        if self.fillet:
            yield [mid_left, tip_left, (a, -ta), (b, -ta), tip_right, mid_right], self.adhesive, bp
        else:
            yield [mid_left, (a, -ta), (b, -ta), mid_right], self.adhesive, bp
        yield [(a, -ta), tip_left, *self.taper_ends(), tip_right, (b, -ta)], self.plate, bp

    def taper_ends(self):
        bottom = -self.ta - self.tp
        return [(self.start + self.taper, bottom), (self.end - self.taper, bottom)] if self.taper else []

    def law(self, material):
        """The plane-stress stiffness, and the stress at zero strain."""
        e1, nu = material["modulus"], material["poisson"]
        e2 = material.get("transverse_modulus", e1)
        q = np.linalg.inv([[1 / e1, -nu / e1], [-nu / e1, 1 / e2]])
        along = material.get("expansion", 0)
        across = material.get("transverse_expansion", along)
        sx, sy = -q @ [along, across] * self.total("temperature", "change")
        if material is self.plate:
            sx += self.total("prestress", "force") / (self.plate["width"] * self.tp)
        shear = material.get("shear_modulus", e2 / (2 * (1 + nu)))
        return {"c11": q[0, 0], "c12": q[0, 1], "c22": q[1, 1], "c66": shear, "sx": sx, "sy": sy}


def gmsh_script(beam):
    script, points, lines = [], {}, {}
    for region, (polygon, _, _) in enumerate(beam.regions(), 1):
        for x, y in polygon:
            if (x, y) not in points:
                points[x, y] = len(points) + 1
                script.append(f"Point({len(points)}) = {{{x}, {y}, 0}};")
        loop = []
        for start, end in zip(polygon, polygon[1:] + polygon[:1]):
            if (start, end) not in lines:
                number = len(lines) // 2 + 1
                lines[start, end] = number
                lines[end, start] = -number
                script.append(f"Line({number}) = {{{points[start]}, {points[end]}}};")
            loop.append(str(lines[start, end]))
        script.append(f"Curve Loop({region}) = {{{', '.join(loop)}}};")
        script.append(f"Plane Surface({region}) = {{{region}}}; Physical Surface({region}) = {{{region}}};")

    def near(x, y, size, growth):
        return f"{size:.9f} + {growth} * Sqrt((x - ({x:.9f}))^2 + (y - ({y:.9f}))^2)"

    ta = beam.ta
    sizes = [f"{beam.depth / 3}", f"{min(12 * ta, beam.depth / 8)} + {GROWTH} * Fabs(y)"]
    for x, toe in (beam.start, beam.start - beam.fillet), (beam.end, beam.end + beam.fillet):
        for corner in (toe, 0), (x, -ta), (x, -ta - beam.tip):
            sizes.append(near(*corner, ta / 800, GROWTH))
        sizes.append(near(x, -ta / 2, ta / 14, 0.4 * GROWTH))
    sizes += [near(x, y, ta / 2, 0.6 * GROWTH) for x, y in beam.taper_ends()]
    sizes += [near(x, y, beam.depth / 40, GROWTH) for x, y in points if y >= 0]
    for field, size in enumerate(sizes, 2):
        script.append(f'Field[{field}] = MathEval; Field[{field}].F = "{size}";')
    script.append(f"Field[1] = Min; Field[1].FieldsList = {{2:{len(sizes) + 1}}}; Background Field = 1;")
    script.append("Mesh.MeshSizeExtendFromBoundary = 0; Mesh.LcIntegrationPrecision = 1e-4;")
    script.append("Mesh.RandomFactor = 1e-10; Mesh.MshFileVersion = 2.2;")
    return "\n".join(script) + "\n"


def edge_label(beam, start, end, region):
    """A triangle's side runs anticlockwise, so its direction picks one of the two triangles on an inner line."""

    def at(axis, value):
        return abs(start[axis] - value) + abs(end[axis] - value) < 1e-7

    if at(0, -beam.overhang):
        return LEFT_FACE + region
    if at(0, beam.span + beam.overhang):
        return RIGHT_FACE + region
    if end[0] < start[0]:
        return TOP if at(1, beam.depth) else None
    for layer, height in enumerate(beam.bar_heights):
        if at(1, height):
            return BARS + layer
    return SOFFIT if at(1, 0) else None


def freefem_mesh(beam, msh):
    def block(name):
        return [row.split() for row in msh.split(f"${name}\n")[1].split("$End")[0].splitlines()[1:]]

    nodes = {int(row[0]): np.array(row[1:3], float) for row in block("Nodes")}
    triangles, edges = [], []
    for row in block("Elements"):
        region = int(row[3])
        i, j, k = map(int, row[-3:])
        if np.linalg.det([nodes[j] - nodes[i], nodes[k] - nodes[i]]) < 0:
            j, k = k, j
        triangles.append((i, j, k, region))
        for start, end in (i, j), (j, k), (k, i):
            if label := edge_label(beam, nodes[start], nodes[end], region):
                edges.append((start, end, label))
    rows = [(len(nodes), len(triangles), len(edges))]
    rows += [(*nodes[number], 0) for number in sorted(nodes)]
    return "\n".join(" ".join(map(str, row)) for row in rows + triangles + edges) + "\n"


def load_terms(beam):
    """The work of the loads and reactions on the test displacements a and b."""
    left_moment = beam.total("moment", "left")
    right_moment = beam.total("moment", "right")
    force = sum(q * (end - start) for start, end, q in beam.patches())
    about_left = sum(q * (end**2 - start**2) / 2 for start, end, q in beam.patches())
    right = (about_left + left_moment - right_moment) / beam.span
    left = force - right

    terms = [(TOP, f"({-q})*(x>{start})*(x<{end})*b") for start, end, q in beam.patches()]
    strips = list(beam.strips())
    centroid = sum(w * (y1**2 - y0**2) / 2 for y0, y1, w in strips) / sum(w * (y1 - y0) for y0, y1, w in strips)
    inertia = sum(w * ((y1 - centroid) ** 3 - (y0 - centroid) ** 3) / 3 for y0, y1, w in strips)
    ends = [(LEFT_FACE, 0, -left_moment, left), (RIGHT_FACE, beam.span, right_moment, right)]
    for face, support, moment, reaction in ends:
        if beam.bearing:
            terms.append((SOFFIT, f"({reaction / beam.bearing})*(abs(x-{support})<{beam.bearing / 2})*b"))
        for region, (_, top, width) in enumerate(strips, 1):
            terms.append((face + region, f"({moment * width / inertia})*({centroid}-y)*a"))  # M·y/I
            above = sum(w * (y1 - y0) * ((y0 + y1) / 2 - centroid) for y0, y1, w in strips[region:])
            first_moment = f"({above}+{width / 2}*({(top - centroid) ** 2}-(y-{centroid})^2))"
            if not beam.bearing:
                terms.append((face + region, f"({reaction / inertia})*{first_moment}*b"))  # V·Q/I
    return terms


def freefem_script(beam):
    regions = list(beam.regions())

    def by_region(name, values):
        return f"Z {name} = " + "+".join(f"({value})*(region=={k})" for k, value in enumerate(values, 1)) + ";"

    def on_edges(terms):
        return "".join(f"\n + int1d(Th,{label},qforder=9)({term})" for label, term in terms)

    glue = beam.law(beam.adhesive)
    fields = by_region("w", [width for _, _, width in regions])
    for name in glue:
        fields += "\n" + by_region(name, [beam.law(material)[name] for _, material, _ in regions])

    stiffness, loads = [], load_terms(beam)
    bar_strain = beam.host.get("expansion", 0) * beam.total("temperature", "change")
    for layer, bar in enumerate(beam.bars):
        extra = (bar["modulus"] - beam.host["modulus"]) * bar["area"]
        stiffness.append((BARS + layer, f"{extra}*dx(u)*dx(a)"))
        loads.append((BARS + layer, f"({extra * bar_strain})*dx(a)"))

    window = min(beam.depth, (beam.end - beam.start) / 4)
    return f"""load "Element_P4"
mesh Th("triangles.msh"); fespace V(Th,[P4,P4]); fespace Z(Th,P0);
{fields}
varf K([u,v],[a,b]) = int2d(Th,qforder=7)(w*(c11*dx(u)*dx(a) + c12*(dx(u)*dy(b)+dy(v)*dx(a))
 + c22*dy(v)*dy(b) + c66*(dy(u)+dx(v))*(dy(a)+dx(b)))){on_edges(stiffness)};
varf F([u,v],[a,b]) = int2d(Th,qforder=5)(-w*(sx*dx(a)+sy*dy(b))){on_edges(loads)};
matrix M = K(V,V,sym=1); real[int] f = F(0,V), diagonal = M.diag;

// Pin the soffit's left corner, and hold its right one vertically.
V [X,X2] = [x,x], [Y,Y2] = [y,y], [up,up2] = [0,1], [u,v];
for (int i=0; i<V.ndof; i++) {{
  bool left = abs(X[][i]+{beam.overhang}) < 1e-6, right = abs(X[][i]-{beam.span + beam.overhang}) < 1e-6;
  if (abs(Y[][i]) < 1e-7 && (left || (right && up[][i] > 0.5))) diagonal[i] *= 1e6;
}}
M.diag = diagonal; set(M,solver="CHOLMOD",sym=1); u[] = M^-1*f;

// The mid-plane is a line of the mesh, so each stress is the mean of its two sides.
for (int inward=1; inward>=-1; inward-=2) {{
  real peakShear = 0, peakPeel = -1e30;
  for (real d=1e-7; d<{window}; d=1.01*d+{beam.ta / 1000}) {{
    real px = (inward>0 ? {beam.start} : {beam.end}) + inward*d, shear = 0, peel = 0;
    for (int side=-1; side<=1; side+=2) {{
      real py = {-beam.ta / 2} + side*1e-6;
      shear -= inward*{glue["c66"]}*(dy(u)(px,py)+dx(v)(px,py))/2;
      peel += ({glue["c12"]}*dx(u)(px,py) + {glue["c22"]}*dy(v)(px,py) + ({glue["sy"]}))/2;
    }}
    if (abs(shear) > abs(peakShear)) peakShear = shear;
    peakPeel = max(peakPeel,peel);
  }}
  if (inward>0) cout << "left"; else cout << "right";
  cout << " end: shear " << peakShear << ", peel " << peakPeel << " MPa" << endl;
}}
"""


def main(path):
    beam = Beam(tomllib.loads(pathlib.Path(path).read_text(encoding="utf-8")))
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "beam.geo").write_text(gmsh_script(beam))
        subprocess.run(["gmsh", "-2", "-v", "1", "beam.geo"], cwd=folder, check=True)
        (folder / "triangles.msh").write_text(freefem_mesh(beam, (folder / "beam.msh").read_text()))
        (folder / "beam.edp").write_text(freefem_script(beam), encoding="utf-8")
        environment = {"FF_LOADPATH": "/usr/lib/freefem++", **os.environ}
        subprocess.run(["FreeFem++-nw", "-v", "0", "-ne", "beam.edp"], cwd=folder, env=environment, check=True)


if __name__ == "__main__":
    main(sys.argv[1])
