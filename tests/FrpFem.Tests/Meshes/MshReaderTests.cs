using System.Buffers.Binary;
using System.Text;
using FrpFem.Fem;
using FrpFem.Fem.Meshes;
using FrpFem.Formats;
using FrpFem.Formats.Gmsh;

namespace FrpFem.Tests.Meshes;

public sealed class MshReaderTests : IDisposable
{
    private const string Square41 = """
        $MeshFormat
        4.1 0 8
        $EndMeshFormat
        $Nodes
        1 4 3 900
        2 5 0 4
        900
        3
        17
        40
        0 0 5
        3 0 5
        3 2 5
        0 2 5
        $EndNodes
        $Elements
        1 2 7 70
        2 5 2 2
        7 900 3 17
        70 900 40 17
        $EndElements
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("latin1", false, " \t\n")]
    public void An_untidy_file_reads_the_same_however_it_was_saved(string encodingName, bool marked, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string text = Samples.Strip22.Changed("stiff", "béton").Replace("\n", lineEnd);
        byte[] mark = marked ? encoding.GetPreamble() : [];
        File.WriteAllBytes(scratch["strip.msh"], [.. mark, .. encoding.GetBytes(text)]);
        var ran = Ran.Frpfem("mesh", scratch["strip.msh"], "--json");

        string[] counts = ["nodes", "unused_nodes", "cells", "clockwise_cells"];
        Assert.Equal([6, 1, 3, 1], counts.Select(ran.Number));
        Expect.Near(4, ran.Number("area"), 1e-12);
        var names = ran.At("groups")!.AsArray().Select(name => (string?)name);
        Assert.Equal(["soft part", "béton", "all", "void", "left", "right", "joint", "origin"], names);
        var members = ran.At("group_details")!.AsArray().Select(group => (int)group!["members"]!);
        Assert.Equal([1, 2, 3, 0, 1, 1, 1, 1], members);
    }

    [Fact]
    public void Format_41_needs_no_entities_and_may_lie_in_any_plane_of_constant_z()
    {
        var summary = MeshSummary.Of(Samples.Read(Square41));
        Expect.Near(6, summary.Area, 1e-12);
        Expect.Near(double.RadiansToDegrees(Math.Atan(2.0 / 3)), summary.SmallestAngle, 1e-12);
        Assert.Equal(2, summary.Ungrouped);
    }

    [Fact]
    public void A_big_endian_file_is_read()
    {
        static IEnumerable<byte> Ints(params int[] values) =>
            values.SelectMany(value => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value)));
        static IEnumerable<byte> Real(double value) => Enumerable.Reverse(BitConverter.GetBytes(value));
        static byte[] Node(int tag, double x, double y) => [.. Ints(tag), .. Real(x), .. Real(y), .. Real(0)];

        byte[] bytes =
        [
            .. "$MeshFormat\n2.2 1 8\n"u8,
            .. Ints(1),
            .. "\n$EndMeshFormat\n$Nodes\n3\n"u8,
            .. Node(1, 0, 0),
            .. Node(2, 3, 0),
            .. Node(3, 0, 4),
            .. "\n$EndNodes\n$Elements\n1\n"u8,
            .. Ints(2, 1, 2, 1, 5, 1, 1, 2, 3),
            .. "\n$EndElements\n"u8,
        ];
        var group = Assert.Single(MeshSummary.Of(MshReader.Read(bytes, "big.msh")).Groups);
        Assert.Equal("5", group.Name);
        Expect.Near(6, group.Measure, 1e-12);
    }

    // The tolerances are those of a chord, a parabola and higher curves on arcs of about 0.2 rad.
    [SkippableTheory]
    [InlineData("-format msh22", "Q4", 1e-2)]
    [InlineData("-format msh22 -bin -order 2", "Q9", 1e-5)]
    [InlineData("-format msh22 -order 2 -save_parametric", "T6", 1e-5)]
    [InlineData("-format msh22 -order 2 -part 3", "T6", 1e-5)]
    [InlineData("-format msh41 -order 2 -setnumber serendipity 1", "Q8", 1e-5)]
    [InlineData("-format msh41 -bin -order 2 -save_all -save_parametric", "T6", 1e-5)]
    [InlineData("-format msh41 -bin -order 2 -part 3 -part_ghosts", "T6", 1e-5)]
    [InlineData("-format msh41 -order 2 -part 3 -setnumber Mesh.PartitionOldStyleMsh2 0", "T6", 1e-5)]
    [InlineData("-format msh41 -bin -order 2 -part 4 -setnumber Mesh.PartitionOldStyleMsh2 0", "Q9", 1e-5)]
    [InlineData("-format msh22 -order 2 -part 3 -setnumber Mesh.PartitionOldStyleMsh2 0", "T6", 1e-5)]
    [InlineData("-format msh41 -order 3", "T10", 1e-5)]
    [InlineData("-format msh22 -order 4", "Q25", 1e-7)]
    [InlineData("-format msh41 -bin -order 6", "T28", 1e-7)]
    public void Gmsh_s_own_files_give_the_true_area_and_lengths(string options, string element, double tolerance)
    {
        string script =
            Samples.HalfRing + "DefineConstant[serendipity = 0]; Mesh.SecondOrderIncomplete = serendipity;\n";
        var summary = MeshSummary.Of(MeshFile.Load(scratch.Gmsh(script, options)));
        var groups = summary.Groups.ToDictionary(group => group.Name);

        Assert.Contains(element, summary.Elements.Select(kind => kind.Key));
        Assert.InRange(summary.Imported.ClockwiseCells, 1, summary.Imported.Mesh.Cells.Length - 1);
        Assert.Empty(summary.Imported.Warnings);
        Assert.True(summary.JacobianRatio > 0.5, "Nodes read in the wrong order distort a cell.");
        Expect.Near(1.5 * Math.PI, groups["ring"].Measure, tolerance);
        Expect.Near(0.75 * Math.PI, groups["east"].Measure, tolerance);
        Expect.Near(Math.PI, groups["bore"].Measure, tolerance);
        Expect.Near(2, groups["40"].Measure, 1e-9);
        Assert.Equal(1, groups["top"].Members);
        Assert.Equal(5, groups.Count);
    }

    [SkippableFact]
    public void Format_22_saved_with_all_its_elements_is_named_as_the_cause_of_empty_groups()
    {
        string mesh = scratch.Gmsh(Samples.HalfRing, "-format msh22 -save_all");
        Assert.Contains("Mesh.SaveAll", Assert.Single(MeshFile.Load(mesh).Warnings));
        Expect.Refused(Ran.Frpfem("solve", Repo.Example("general/le1"), "--mesh", mesh, "--json"), "Mesh.SaveAll");
        Expect.Refused(Ran.Frpfem("solve", Repo.Example("cfrp-udl"), "--mesh", mesh, "--json"), "Mesh.SaveAll");
    }

    [Theory]
    [InlineData("job.inp", "** A comment\n*Part, name=Beam\n")]
    [InlineData("renamed.msh", "*Heading\n*Node\n1, 0., 0.\n")]
    public void An_Abaqus_file_is_named_with_its_converter(string name, string text) =>
        Expect.Refused(Ran.Frpfem("mesh", scratch.Write(name, text), "--json"), "Abaqus", "meshio convert");

    [SkippableFact]
    public void The_converter_that_is_named_keeps_an_Abaqus_file_s_sets()
    {
        string example = Repo.Example("general/le1");
        var first = Ran.Frpfem("solve", example, "--out", scratch.Folder, "--json");
        string[] convert = [Repo.File("meshes/from_abaqus.py"), scratch["model.inp"], scratch["again.msh"]];
        var converted = Programs.Run(Programs.RequirePython("sys"), convert);
        Assert.True(converted.Code == 0, converted.Error);

        var again = Ran.Frpfem("solve", example, "--mesh", scratch["again.msh"], "--json");
        Expect.Near(first.Number("probes.D.syy"), again.Number("probes.D.syy"), 0.002);
    }

    [SkippableTheory]
    [InlineData("Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; } Physical Volume(1) = {1};", "-3", "3D mesh")]
    [InlineData("Rotate {{1, 0, 0}, {0, 0, 0}, 0.3} { Surface{1, 2}; }", "", "3D mesh")]
    [InlineData("", "-format msh40", "format 4.0 is not supported")]
    [InlineData("", "-format msh1", "format 1.0 is not supported")]
    [InlineData("Mesh.SecondOrderIncomplete = 1;", "-order 3", "incomplete elements")]
    [InlineData("Delete Physicals; Physical Curve(1) = {1};", "", "Physical Surface")]
    public void Gmsh_files_of_other_kinds_are_refused_by_name(string extra, string options, string phrase) =>
        Expect.Refused(Ran.Frpfem("mesh", scratch.Gmsh(Samples.HalfRing + extra + "\n", options), "--json"), phrase);

    [Theory]
    [InlineData("3 2 1 1 10 20 50 60", "3 2 1 1 10 20 60 50", "cell 11 at (1, 0.5) is tangled")]
    [InlineData("60 0 1 0", "60 1.8 0.2 0", "is tangled: it folds over itself")]
    [InlineData("30 4 0 0", "30 3 0.5 0", "cell 21 at (3, 0.5) is tangled: it or one of its corners is flat")]
    [InlineData("30 4 0 0", "30 2.5 0.75 0", "overlaps")]
    [InlineData("20 30 40", "20 30 41", "element 21 uses node 41")]
    [InlineData("99 7 7 7", "10 7 7 7", "strip.msh:23: node 10 is given twice")]
    [InlineData("40 4 1 0", "40 4,0 1 0", "strip.msh:20: expected a number in $Nodes, but found \"4,0\"")]
    [InlineData("40 4 1 0", "40 NaN 1 0", "node 40")]
    [InlineData("$Nodes\n7", "$Nodes\n2000000000", "counts 2000000000 items")]
    [InlineData("$Nodes\n7", "$Nodes\n8", "its counts promise more")]
    [InlineData("$Elements\n10", "$Elements\n9", "more than its counts say")]
    [InlineData("21 2 2 2 2 20 30 40", "21 9 2 2 2 20 30 40 10 50 60", "different orders")]
    public void A_fault_is_named_with_its_place(string from, string to, string phrase) =>
        Expect.Refused(
            Ran.Frpfem("mesh", scratch.Write("strip.msh", Samples.Strip22.Changed(from, to)), "--json"),
            phrase
        );

    [Theory]
    [InlineData("#.#,#..", "shares no node")]
    [InlineData("##.,..#", "only hinged at (2, 1)")]
    public void A_loose_part_is_named(string rows, string phrase)
    {
        string? GroupAt(Point at)
        {
            string group = at.X > 2 ? "island" : "body";
            return rows.Split(',')[(int)at.Y][(int)at.X] == '#' ? group : null;
        }

        var mesh = Grid.Of([0, 1, 2, 3], [0, 1, 2], GroupAt);
        Expect.Refused(Ran.Frpfem("mesh", scratch.Save(mesh), "--json"), "not connected", phrase, "\"island\"");
    }

    [Fact]
    public void Cells_that_meet_without_sharing_a_side_draw_a_warning()
    {
        var mesh = Grid.Of([0, 1, 2], [0, 1, 2], _ => "body");
        int mouth = Array.IndexOf(mesh.Nodes, new Point(0, 1));
        mesh.Cells[0].Nodes[Array.IndexOf(mesh.Cells[0].Nodes, mouth)] = mesh.Nodes.Length;
        var ran = Ran.Frpfem("mesh", scratch.Save(mesh with { Nodes = [.. mesh.Nodes, new(0, 1)] }), "--json");
        Assert.Equal(0, ran.Code);
        Assert.Contains("meet at (0.5, 1) without sharing a side", ran.Error);
    }

    [Fact]
    public void The_writer_keeps_every_group_and_the_area()
    {
        var given = Samples.Read(Samples.Strip22).Mesh;
        var summary = MeshSummary.Of(MeshFile.Load(scratch.Save(Remesh.Of(given, 3, element => element.WithOrder(2)))));
        Assert.Equal(
            [
                ("all", 27, 4),
                ("joint", 3, 1),
                ("left", 3, 1),
                ("origin", 1, 0),
                ("right", 3, 1),
                ("soft part", 9, 2),
                ("stiff", 18, 2),
            ],
            summary.Groups.Select(group => (group.Name, group.Members, Math.Round(group.Measure ?? 0, 9))).Order()
        );
    }

    [SkippableFact]
    public void The_command_draws_the_mesh_and_its_small_cells()
    {
        Programs.RequireFont();
        var ran = Ran.Frpfem("mesh", Samples.Shipped("adhesive-fillet"), "--out", scratch.Folder);
        Assert.Matches(@"adhesive +surface +2 +\d+ +2418\.00 mm²", ran.Out); // 1200 × 2 and a triangle of 6 × 6.
        Assert.All(["mesh.png", "mesh-detail.svg", "report.html"], name =>
            Assert.True(File.Exists(scratch[name]), name)
        );
    }
}
