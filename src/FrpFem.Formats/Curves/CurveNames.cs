using System.Text.RegularExpressions;
using FrpFem.Formats.Tables;

namespace FrpFem.Formats.Curves;

/// <summary>What a curve's column holds.</summary>
internal enum CurveRole
{
    /// <summary>A distance along the path or the plate.</summary>
    Distance,

    /// <summary>The model's own x, which seldom starts at the plate's end.</summary>
    Coordinate,
    Shear,
    Peel,
    PlateStress,
    PlateStrain,

    /// <summary>The model's y, which should not change along the path.</summary>
    Height,

    /// <summary>ParaView's 1 for a point inside the mesh, and 0 for one outside.</summary>
    Mask,

    /// <summary>Numbers of nodes and the like, which nobody expects to be read.</summary>
    Bookkeeping,
}

/// <summary>The names that people and programs give a curve's columns.</summary>
internal static partial class CurveNames
{
    // Each role's own name comes first.
    private static readonly Dictionary<CurveRole, string[]> Names = new()
    {
        [CurveRole.Distance] =
        [
            "x",
            "distance",
            "position",
            "arc_length",
            "true_distance",
            "path_length",
            "length",
            "s",
        ],
        [CurveRole.Coordinate] =
        [
            "x_coordinate",
            "x_coord",
            "x_location",
            "x_position",
            "coord_coor1",
            "coor1",
            "points_0",
            "points_x",
            "xg",
        ],
        [CurveRole.Shear] = ["shear", "shear_stress", "tau", "τ", "s12", "sxy"],
        [CurveRole.Peel] =
        [
            "peel",
            "peel_stress",
            "peeling_stress",
            "normal_stress",
            "sigma",
            "sigma_n",
            "σ",
            "σn",
            "σ_n",
            "s22",
            "syy",
        ],
        [CurveRole.PlateStress] = ["plate_stress"],
        [CurveRole.PlateStrain] = ["plate_strain", "strain"],
        [CurveRole.Height] =
        [
            "y",
            "y_coordinate",
            "y_coord",
            "y_location",
            "y_position",
            "coord_coor2",
            "coor2",
            "points_1",
            "points_y",
            "yg",
        ],
        [CurveRole.Mask] = ["vtkvalidpointmask"],
        [CurveRole.Bookkeeping] =
        [
            "node",
            "node_label",
            "node_number",
            "element",
            "element_label",
            "int",
            "point_id",
            "points_magnitude",
            "z",
            "z_coordinate",
            "z_position",
            "z_location",
            "coord_coor3",
            "points_2",
            "points_z",
            "zg",
        ],
    };

    public static string Name(this CurveRole role) =>
        Names[role == CurveRole.Coordinate ? CurveRole.Distance : role][0];

    public static bool IsX(this CurveRole role) => role is CurveRole.Distance or CurveRole.Coordinate;

    public static bool IsAdhesive(this CurveRole role) => role is CurveRole.Shear or CurveRole.Peel;

    public static bool IsValue(this CurveRole role) =>
        role is CurveRole.Shear or CurveRole.Peel or CurveRole.PlateStress or CurveRole.PlateStrain;

    public static CurveRole? Find(string name) => Listed(name) ?? Described(Plain(WithoutSuffix(name)));

    /// <summary>The unit that ends a name such as x_m or shear_kPa, or nothing.</summary>
    public static string SuffixUnit(string name) => name[WithoutSuffix(name).Length..].TrimStart('_');

    /// <summary>The role of a name that is listed as it stands, and so beats one recognised by a part.</summary>
    public static CurveRole? Listed(string name)
    {
        string plain = Plain(WithoutSuffix(name));
        foreach (var (role, names) in Names)
        {
            if (names.Contains(plain))
            {
                return role;
            }
        }

        return null;
    }

    private static string WithoutSuffix(string name)
    {
        var length = LengthSuffix().Match(name);
        string unit = length.Success ? length.Groups[1].Value : HeaderText.SuffixUnit(name);
        return unit.Length == 0 ? name : name[..^(unit.Length + 1)];
    }

    private static string Plain(string name) => Separators().Replace(name.ToLowerInvariant(), "_");

    private static CurveRole? Described(string plain)
    {
        if (ShearComponent().IsMatch(plain))
        {
            return CurveRole.Shear;
        }

        if (PeelComponent().IsMatch(plain))
        {
            return CurveRole.Peel;
        }

        return Distance().IsMatch(plain) ? CurveRole.Distance : null;
    }

    // After x these can only be units, where in tau_m the m is a subscript.
    [GeneratedRegex("^(?:x|distance|position)_(m|cm|um|in|ft)$", RegexOptions.IgnoreCase)]
    private static partial Regex LengthSuffix();

    // As in "Distance from the end", x1, x_shear and COMSOL's cln1x.
    [GeneratedRegex(@"^(true_)?distance_|^x_?(\d|shear|peel)$|^cln\d+x$")]
    private static partial Regex Distance();

    [GeneratedRegex("[ _.,:-]+")]
    private static partial Regex Separators();

    // As in S.S12, S12_path, solid.sxy, stress:XY, "Stress tensor, xy-component" and "interfacial shear stress".
    [GeneratedRegex(
        "(^|_)(s|sl|sgp|sigma|σ|tau|τ|stress)_?(xy|12)(_|$)"
            + "|^stress_tensor.*_(xy|12)_component"
            + "|^(interfacial|interface|adhesive)_shear(_stress)?$"
    )]
    private static partial Regex ShearComponent();

    [GeneratedRegex(
        "(^|_)(s|sl|sgp|sigma|σ|stress)_?(yy?|22)(_|$)"
            + "|^stress_tensor.*_(yy?|22)_component"
            + "|^(interfacial|interface|adhesive)_(peel|peeling|normal)(_stress)?$"
    )]
    private static partial Regex PeelComponent();
}
