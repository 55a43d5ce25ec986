namespace FrpFem.Beams;

/// <summary>What is wrong with one value, under its case-file key.</summary>
internal sealed record Fault(string Key, string Message);

/// <summary>The conditions under which a beam can be analysed.</summary>
internal static class BeamRules
{
    /// <summary>Longest span over thinnest layer. Beyond it, round-off eats the digits that the error bar needs.</summary>
    public const double MaxSlenderness = 2e6;

    public static void Require(Beam beam) =>
        InputException.ThrowIfAny(Faults(beam).Select(f => $"{f.Key}: {f.Message}"));

    public static IReadOnlyList<Fault> Faults(Beam beam)
    {
        List<Fault> single = [.. SingleValues(beam)];
        return single.Count > 0 ? single : Conflicts(beam);
    }

    /// <summary>Values that are each possible, but not together.</summary>
    public static IReadOnlyList<Fault> Conflicts(Beam beam) =>
        [
            .. SectionFaults(beam.Outline, beam.Bars, beam.Concrete.Modulus),
            .. PlateFaults(beam),
            .. LoadFaults(beam.Span, beam.Loads),
        ];

    public static IEnumerable<Fault> SectionFaults(Outline outline, IReadOnlyList<Bar> bars, double concreteModulus)
    {
        if (outline.Flange?.Depth >= outline.Depth)
        {
            yield return new(
                "beam.flange_depth",
                Invariant($"the flange must be thinner than the beam's depth of {outline.Depth:G6} mm.")
            );
        }

        if (outline.Flange?.Width < outline.Width)
        {
            yield return new(
                "beam.flange_width",
                Invariant($"the flange must be at least as wide as the web, {outline.Width:G6} mm.")
            );
        }

        for (int i = 0; i < bars.Count; i++)
        {
            if (bars[i].Depth >= outline.Depth)
            {
                yield return new(
                    $"bars.{i + 1}.depth",
                    Invariant(
                        $"the bars lie outside the concrete. Give their distance below the top face, less than {outline.Depth:G6} mm."
                    )
                );
            }

            if (bars[i].Area >= outline.Gross.Area / 2)
            {
                yield return new(
                    $"bars.{i + 1}.area",
                    "the bars would fill over half of the section. Give the layer's area in mm²."
                );
            }

            if (bars[i].Modulus < concreteModulus)
            {
                yield return new(
                    $"bars.{i + 1}.modulus",
                    "the bars must be at least as stiff as the concrete. Bare numbers are MPa; write a unit, as in \"200 GPa\"."
                );
            }
        }
    }

    public static IEnumerable<Fault> LoadFaults(double span, IReadOnlyList<Load> loads)
    {
        for (int i = 0; i < loads.Count; i++)
        {
            var patch = loads[i].Patch(span);
            if (patch.From < -1e-9 * span || patch.To > span * (1 + 1e-9))
            {
                yield return new(
                    $"loads.{i + 1}.position",
                    Invariant(
                        $"the load covers {patch.From:G6} to {patch.To:G6} mm. Keep its whole width between the supports, 0 to {span:G6} mm."
                    )
                );
            }
        }

        // Far below this, the squares of the stresses underflow.
        if (!loads.Any(load => load is not (UniformLoad or PointLoad) || Math.Abs(load.Patch(span).Force) > 1e-12))
        {
            yield return new(
                "loads",
                "the beam carries no load. Add a [[loads]] table with an intensity or a force above zero."
            );
        }
    }

    private static IEnumerable<Fault> PlateFaults(Beam beam)
    {
        var plate = beam.Plate;
        double layers = plate.Thickness + beam.Adhesive.Thickness;
        if (beam.PlateLength < 8 * layers)
        {
            yield return new(
                "plate.cutoff",
                Invariant(
                    $"this leaves a plate {Math.Max(0, beam.PlateLength):G6} mm long, and it must be at least 8 times as long as plate and adhesive are thick. The cut-off runs from each support to the plate's end."
                )
            );
        }

        if (plate.Width > beam.Outline.SoffitWidth)
        {
            yield return new(
                "plate.width",
                Invariant($"the plate is wider than the soffit. Use at most {beam.Outline.SoffitWidth:G6} mm.")
            );
        }

        if (plate.Poisson * plate.Poisson * (plate.TransverseModulus ?? plate.Modulus) >= 0.9 * plate.Modulus)
        {
            yield return new(
                "plate.transverse_modulus",
                "no stable material has these moduli and this Poisson's ratio. The modulus along the beam belongs in plate.modulus."
            );
        }

        if (beam.Bearing is { } bearing)
        {
            if (bearing.Overhang < bearing.Width / 2)
            {
                yield return new(
                    "supports.overhang",
                    Invariant(
                        $"the bearing sticks out past the beam's end. Use at least half its width, {bearing.Width / 2:G6} mm."
                    )
                );
            }

            if (plate.Cutoff < bearing.Width / 2)
            {
                yield return new(
                    "plate.cutoff",
                    Invariant(
                        $"the plate runs into the bearing. Use at least half the bearing's width, {bearing.Width / 2:G6} mm."
                    )
                );
            }
        }

        (string Key, double Size)[] thin =
        [
            ("adhesive.thickness", beam.Adhesive.Thickness),
            ("plate.thickness", plate.Thickness),
            ("plate.cutoff", plate.Cutoff),
            ("beam.depth", beam.Depth),
        ];
        double length = Math.Max(beam.Span + (2 * beam.Overhang), beam.Depth);
        foreach (var (key, size) in thin)
        {
            if (length > MaxSlenderness * size)
            {
                yield return new(
                    key,
                    Invariant(
                        $"too small to resolve in a beam of this size. Use at least {length / MaxSlenderness:G3} mm; bare numbers are mm."
                    )
                );
            }
        }
    }

    private static IEnumerable<Fault> SingleValues(Beam beam)
    {
        var plate = beam.Plate;
        List<Fault?> faults =
        [
            Positive("beam.span", beam.Span),
            Positive("beam.width", beam.Width),
            Positive("beam.depth", beam.Depth),
            Positive("beam.flange_width", beam.Flange?.Width),
            Positive("beam.flange_depth", beam.Flange?.Depth),
            Positive("supports.width", beam.Bearing?.Width),
            Positive("supports.overhang", beam.Bearing?.Overhang),
            Positive("concrete.modulus", beam.Concrete.Modulus),
            Ratio("concrete.poisson", beam.Concrete.Poisson),
            Positive("adhesive.thickness", beam.Adhesive.Thickness),
            Positive("adhesive.modulus", beam.Adhesive.Modulus),
            Ratio("adhesive.poisson", beam.Adhesive.Poisson),
            Positive("plate.thickness", plate.Thickness),
            Positive("plate.width", plate.Width),
            Positive("plate.cutoff", plate.Cutoff),
            Positive("plate.modulus", plate.Modulus),
            Ratio("plate.poisson", plate.Poisson),
            Positive("plate.transverse_modulus", plate.TransverseModulus),
            Positive("plate.shear_modulus", plate.ShearModulus),
            Positive("section.plate_offset", beam.PlateOffset),
            Positive("section.transformed_inertia", beam.TransformedInertia),
        ];
        for (int i = 0; i < beam.Bars.Count; i++)
        {
            var bar = beam.Bars[i];
            faults.AddRange([
                Positive($"bars.{i + 1}.area", bar.Area),
                Positive($"bars.{i + 1}.depth", bar.Depth),
                Positive($"bars.{i + 1}.modulus", bar.Modulus),
            ]);
        }

        for (int i = 0; i < beam.Loads.Count; i++)
        {
            faults.Add(Positive($"loads.{i + 1}.width", (beam.Loads[i] as PointLoad)?.Width));
            if (!double.IsFinite(beam.Loads[i].Patch(1).Force))
            {
                faults.Add(new($"loads.{i + 1}", "a load must be finite."));
            }
        }

        return faults.OfType<Fault>();
    }

    private static Fault? Positive(string key, double? value) =>
        value is null or (> 0 and < double.PositiveInfinity) ? null : new(key, "must be a finite number above zero.");

    private static Fault? Ratio(string key, double value) =>
        value is >= 0 and <= 0.5 ? null : new(key, "must lie between 0 and 0.5.");
}
