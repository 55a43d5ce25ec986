"""Prints the peak peel of a case for several thicknesses of adhesive."""
import json
import subprocess
import sys


def frpfem(*words):
    run = subprocess.run(["frpfem", *words, "--json"], capture_output=True, encoding="utf-8")
    if run.returncode not in (0, 1):  # 1 is a missed check, and still has a result
        raise RuntimeError(run.stderr)
    result = json.loads(run.stdout)
    for warning in result["warnings"]:
        print("warning:", warning, file=sys.stderr)
    return result


for thickness in (1, 2, 4):
    result = frpfem("compare", "cfrp-udl.toml", "--set", f"adhesive.thickness={thickness}")
    peel = result["fe"]["peak_peel"]
    formula = result["models"]["smith-teng"]["peak_peel"]
    print(f"{thickness} mm: {peel['value']:.3f} MPa, {peel['verdict']}; Smith and Teng {formula:.3f}")
