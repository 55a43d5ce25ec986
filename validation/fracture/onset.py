#!/usr/bin/python3
"""The coupled criterion by FreeFEM, sharing no code with FrpFem. It gives onset-by-freefem.json.

Usage: onset.py. Needs the Debian packages freefem++, libfreefem++ and python3-numpy.
For a few lengths round the onset, half the beam is solved bonded and debonded on one graded mesh. The change in
energy gives the mean of G, and the bonded solution the mean stresses. The onset is where the two conditions cross.
"""
import os
import pathlib
import subprocess
import tempfile
from dataclasses import dataclass

import numpy as np

TENSILE_STRENGTH, SHEAR_STRENGTH, TOUGHNESS = 3, 4, 0.1
END_FACE, MIDSPAN, LOADED, FIRST_BAR = 1, 2, 3, 4


@dataclass
class Beam:
    name: str
    span: float
    depth: float
    cutoff: float
    ta: float
    tp: float
    materials: list  # modulus, Poisson's ratio and width of concrete, adhesive and plate
    bars: list  # height above the soffit, and (Es − Ec)·As
    load: tuple  # from, to and force per length, on the left half
    lengths: list


BEAMS = [
    Beam("cfrp-udl", 3000, 300, 300, 2, 4, [(30000, 0.17, 200), (2000, 0.35, 200), (100000, 0.3, 200)],
         [], (0, 1500, 50), [44, 48]),
    Beam("gfrp-four-point", 4575, 455, 155, 1.5, 6, [(27990, 0.18, 205), (814, 0.37, 152), (37230, 0.35, 152)],
         [(55, 172010 * 1013), (400, 172010 * 253)], (1932.5, 2032.5, 1000), [26, 29]),
]


def grid_lines(breaks, foci):
    """Lines through the breaks, with cells that grow from 0.002 mm at each focus."""
    lines = [breaks[0]]
    for start, end in zip(breaks, breaks[1:]):
        walk = [start]
        while walk[-1] < end:
            size = min(60, 0.002 + 0.5 * min(abs(walk[-1] - focus) for focus in foci))
            walk.append(walk[-1] + size / 20)
        walk[-1] = end
        places = np.linspace(0, len(walk) - 1, max(1, round(len(walk) / 20)) + 1)
        lines += list(np.interp(places, range(len(walk)), walk)[1:])
    return lines


def mesh_text(beam, length, debonded):
    tip = beam.cutoff + length
    xs = grid_lines(sorted({0, beam.cutoff, tip, *beam.load[:2], beam.span / 2}), [beam.cutoff, tip])
    heights = [height for height, _ in beam.bars]
    ys = grid_lines([-beam.ta - beam.tp, -beam.ta, 0, *heights, beam.depth], [0, -beam.ta])
    numbers, triangles, edges = {}, [], []

    def node(i, j, region):
        loose = debonded and region == 1 and ys[j] == 0 and xs[i] < tip
        return numbers.setdefault((i, j, loose), len(numbers) + 1)

    for i in range(len(xs) - 1):
        for j in range(len(ys) - 1):
            region = int(ys[j] < 0) + int(ys[j] < -beam.ta)
            if region > 0 and xs[i] < beam.cutoff:
                continue
            a, b, c, d = (node(i + di, j + dj, region) for di, dj in [(0, 0), (1, 0), (1, 1), (0, 1)])
            triangles += [(a, b, c, region), (a, c, d, region)]
            if i == 0:
                edges.append((d, a, END_FACE))
            if i == len(xs) - 2:
                edges.append((b, c, MIDSPAN))
            if j == len(ys) - 2 and beam.load[0] <= xs[i] < beam.load[1]:
                edges.append((c, d, LOADED))
            if ys[j + 1] in heights:
                edges.append((c, d, FIRST_BAR + heights.index(ys[j + 1])))
    nodes = [(xs[i], ys[j], 0) for i, j, _ in numbers]
    rows = [(len(nodes), len(triangles), len(edges))] + nodes + triangles + edges
    return "\n".join(" ".join(map(str, row)) for row in rows) + "\n"


def script(beam, length, debonded):
    def by_region(k):
        return "+".join(f"{material[k]}*(region=={r})" for r, material in enumerate(beam.materials))

    reaction = beam.load[2] * (beam.load[1] - beam.load[0])
    flow = f"{6 * reaction / beam.depth**3}*y*({beam.depth}-y)"
    bars = "".join(f"+ int1d(Th,{FIRST_BAR + k})({ea}*dx(u)*dx(a))" for k, (_, ea) in enumerate(beam.bars))
    modulus, poisson, _ = beam.materials[1]
    return f"""
mesh Th("beam.msh"); fespace V(Th,[P2,P2]); fespace P(Th,P0); V [u,v],[a,b];
P E={by_region(0)}, nu={by_region(1)}, w={by_region(2)}, G=E/2/(1+nu), L=E*nu/(1-nu*nu);
solve beam([u,v],[a,b],solver="CHOLMOD",sym=1)
 = int2d(Th)(w*(L*(dx(u)+dy(v))*(dx(a)+dy(b))+2*G*(dx(u)*dx(a)+dy(v)*dy(b))+G*(dy(u)+dx(v))*(dy(a)+dx(b))))
 {bars} + int1d(Th,{END_FACE})(v*b)
 - int1d(Th,{END_FACE},qforder=9)({flow}*b) + int1d(Th,{LOADED})({beam.load[2]}*b) + on({MIDSPAN},u=0);
real work = int1d(Th,{END_FACE},qforder=9)({flow}*v) - int1d(Th,{LOADED})({beam.load[2]}*v);
real stored = int2d(Th)(w*(L*(dx(u)+dy(v))^2+2*G*(dx(u)^2+dy(v)^2)+G*(dy(u)+dx(v))^2)) + int1d(Th,{END_FACE})(v*v)
 {bars.replace("dx(a)", "dx(u)")};
real peel=0, shear=0, Ga={modulus / 2 / (1 + poisson)}, La={modulus * poisson / (1 - poisson**2)};
for (int k=0; k<{0 if debonded else 4000}; k++) {{
 real t=(k+0.5)/4000, X={beam.cutoff}+{length}*t^3, Y=-1e-7, share=3*t^2/4000;
 peel += share*(La*dx(u)(X,Y)+(La+2*Ga)*dy(v)(X,Y));
 shear += share*Ga*(dy(u)(X,Y)+dx(v)(X,Y));
}}
cout.precision(15); cout << stored/2-work << " " << peel << " " << shear << endl;
"""


def solve(beam, length, debonded):
    """The potential energy, and the bonded interface's mean peel and shear over the length."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        (folder / "beam.msh").write_text(mesh_text(beam, length, debonded))
        (folder / "beam.edp").write_text(script(beam, length, debonded))
        environment = {"FF_LOADPATH": "/usr/lib/freefem++", **os.environ}
        done = subprocess.run(["FreeFem++-nw", "-v", "0", "-ne", "beam.edp"], cwd=folder, env=environment,
                              capture_output=True, text=True, check=True)
    return [float(word) for word in done.stdout.split()[-3:]]


for beam in BEAMS:
    by_stress, by_energy = [], []
    for length in beam.lengths:
        bonded, peel, shear = solve(beam, length, debonded=False)
        debonded, _, _ = solve(beam, length, debonded=True)
        mean_rate = (bonded - debonded) / (length * beam.materials[2][2])
        by_stress.append(1 / np.hypot(max(peel, 0) / TENSILE_STRENGTH, shear / SHEAR_STRENGTH))
        by_energy.append(np.sqrt(TOUGHNESS / mean_rate))
        print(f"{beam.name}, {length} mm: stress needs {by_stress[-1]:.4f}, energy {by_energy[-1]:.4f}", flush=True)
    onset = np.interp(0, np.subtract(by_stress, by_energy), beam.lengths)
    print(f"{beam.name}: load factor {np.interp(onset, beam.lengths, by_energy):.4f} at {onset:.2f} mm", flush=True)
