using System.Text;
using System.Text.Json.Nodes;
using FrpFem.Fem.Meshes;
using FrpFem.Formats.Gmsh;
using FrpFem.Formats.Output;

namespace FrpFem.Tests.Meshes;

internal static class Samples
{
    /// <summary>
    /// A 4 × 1 strip: a quadrilateral, then two triangles of which one is clockwise. The tags have gaps, node 99 is
    /// unused, every cell is repeated for the group "all", and there is a data section.
    /// </summary>
    public const string Strip22 = """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $PhysicalNames
        8
        0 1 "origin"
        1 1 "left"
        1 2 "right"
        1 3 "joint"
        2 1 "soft part"
        2 2 "stiff"
        2 7 "all"
        2 9 "void"
        $EndPhysicalNames
        $Nodes
        7
        10 0 0 0
        20 2 0 0
        30 4 0 0
        40 4 1 0
        50 2 1 0
        60 0 1 0
        99 7 7 7
        $EndNodes
        $Elements
        10
        1 15 2 1 1 10
        2 1 2 1 1 10 60
        3 1 2 2 2 40 30
        4 1 2 3 3 20 50
        11 3 2 1 1 10 20 50 60
        12 3 2 7 1 10 20 50 60
        21 2 2 2 2 20 30 40
        22 2 2 7 2 20 30 40
        31 2 2 2 2 20 50 40
        32 2 2 7 2 40 50 20
        $EndElements
        $NodeData
        1
        "a $view"
        $EndNodeData

        """;

    /// <summary>Half a ring of radii 1 and 2, as two surfaces that run opposite ways round.</summary>
    public const string HalfRing = """
        Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0, 0}; Point(4) = {0, 2, 0};
        Point(5) = {0, 1, 0}; Point(6) = {-2, 0, 0}; Point(7) = {-1, 0, 0};
        Line(1) = {2, 3}; Circle(2) = {3, 1, 4}; Line(3) = {4, 5}; Circle(4) = {5, 1, 2};
        Circle(5) = {4, 1, 6}; Line(6) = {6, 7}; Circle(7) = {7, 1, 5};
        Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
        Curve Loop(2) = {3, -7, -6, -5}; Plane Surface(2) = {2};
        Transfinite Curve{1, 3} = 6; Transfinite Curve{2, 4} = 11; Transfinite Surface{1}; Recombine Surface{1};
        Mesh.MeshSizeMax = 0.2;
        Physical Surface("ring") = {1, 2}; Physical Surface("east") = {1};
        Physical Curve("bore") = {4, -7}; Physical Curve(40) = {1, 6}; Physical Point("top") = {4};

        """;

    public static ImportedMesh Read(string text) => MshReader.Read(Encoding.UTF8.GetBytes(text), "test.msh");

    public static string Shipped(string name) => Repo.File($"meshes/{name}.msh");

    /// <summary>Runs Gmsh on a script, and gives the mesh's path. Use it from a skippable test.</summary>
    public static string Gmsh(this Scratch scratch, string script, string options = "")
    {
        string[] args =
        [
            scratch.Write("made.geo", script),
            "-o",
            scratch["made.msh"],
            "-2",
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ];
        var ran = Programs.Run(Programs.Require("gmsh"), args);
        Assert.True(ran.Code == 0, ran.Error);
        return scratch["made.msh"];
    }

    /// <summary>Runs one of the tests' Python scripts on a path, and gives the JSON that it prints.</summary>
    public static JsonNode ReadWithPython(string script, string path)
    {
        var ran = Programs.Run(
            Programs.RequirePython("h5py, meshio"),
            [Repo.File($"tests/FrpFem.Tests/{script}"), path]
        );
        Assert.True(ran.Code == 0, ran.Error);

        // meshio prints an empty line when it reads a Gmsh file, which JSON allows.
        return JsonNode.Parse(ran.Out)!;
    }

    public static string Save(this Scratch scratch, Mesh mesh)
    {
        ResultsFolder.Write(scratch.Folder, [MshWriter.File("saved.msh", mesh)]);
        return scratch["saved.msh"];
    }

    /// <summary>Replaces text that must be there.</summary>
    public static string Changed(this string text, string from, string to)
    {
        Assert.Contains(from, text);
        return text.Replace(from, to);
    }
}
