// Does the job of each frpfem command through the library. Run it in an empty folder.
using FrpFem;
using FrpFem.Formats;
using FrpFem.Reports;
using FrpFem.Studies;

// new
foreach (string name in new[] { "cfrp-debond.toml", "design-example.toml", "le1.toml", "curve.csv" })
{
    Examples.Write(name, example: name);
}

var file = CaseFile.Load("cfrp-debond.toml");
var beam = file.Beam;

// compare, with a model of your own and a curve from another program
var curve = CurveFile.Load("curve.csv", beam);
var comparison = Comparison.Run(beam, [.. Comparison.BuiltInModels, new ShearLag(), curve.Model]);
foreach (var model in comparison.Models)
{
    Console.WriteLine($"compare: {model.Name} gives {model.ShearScore.PeakRatio:F2} times the peak shear");
}

ResultFiles.Write(comparison, "results/compare", new ReportOptions { Title = file.Title });

// solve: converged, on one mesh as the explorer does, and in 3D
var fe = FeResult.Solve(beam);
var coarse = FeResult.Solve(beam, new AnalysisOptions { Divisions = 1, Order = 2 });
Console.WriteLine($"solve: peak peel {fe.PeakPeel} MPa, or {coarse.PeakPeel.Value:F2} on a coarse mesh");
ResultFiles.Write(fe, "results/solve");

var solid = SolidResult.Solve(beam, new SolidOptions { Tolerance = 0.03 });
Console.WriteLine($"solid: peak peel {solid.PeakPeel.Centre.Value:F2} MPa on the centre line");

// mesh, and solve on a general problem
var mesh = MeshSummary.Of(MeshFile.Load("le1.msh"));
var membrane = ProblemResult.Solve(ProblemFile.Load("le1.toml"), new ProblemOptions { Order = 4 });
Console.WriteLine($"mesh: {mesh.Cells} cells, on which syy at D is {membrane.Probes["D"].Syy:F1} MPa");

// converge and gci
var refinement = RefinementStudy.Run(beam, new RefinementOptions { Levels = 3 });
foreach (var quantity in refinement.Quantities)
{
    Console.WriteLine($"converge: {quantity.Name} is {quantity.Verdict}");
}

var gci = GciStudy.Run(sizes: [1, 2, 4], values: [11, 14, 26]).Quantities[0];
Console.WriteLine($"gci: order {gci.Order:F1}, limit {gci.Extrapolated:F1}");

// design
var checks = StrengthChecks.Run(CaseFile.Load("design-example.toml"));
Console.WriteLine($"design: Mn is {checks.Flexure?.NominalMoment / 1e6:F0} kN·m");

// debond
var debond = DebondResult.Solve(beam);
Console.WriteLine($"debond: starts at {debond.Onset?.LoadFactor} times the load");

// sensitivity
var sensitivity = SensitivityStudy.Run(file);
var steepest = sensitivity.Inputs.MaxBy(input => Math.Abs(input.Fe.PeakPeel ?? 0));
Console.WriteLine($"sensitivity: the peel answers most to {steepest?.Key}");

// sweep
var sweep = Sweep.Run(file, new SweepOptions { Vary = ["plate.thickness=2,4"] });
foreach (var row in sweep.Rows)
{
    Console.WriteLine($"sweep: {row.Number("plate.thickness")} mm gives {row.Number("fe.peak_shear"):F3} MPa");
}

// validate
Console.WriteLine($"validate: passed is {ValidationStudy.Run(["gci"]).Passed}");
