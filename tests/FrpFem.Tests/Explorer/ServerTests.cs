using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using FrpFem.Cli.Explorer;
using FrpFem.Formats;
using FrpFem.Formats.Output;
using FrpFem.Reports.Documents;

namespace FrpFem.Tests.Explorer;

public sealed class ServerTests : IDisposable
{
    private readonly ExplorerServer server = ExplorerServer.Start(Assets.Example(), Display.Si, 0);
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });

    public void Dispose()
    {
        client.Dispose();
        server.Dispose();
    }

    [Fact]
    public void It_listens_on_loopback_only_and_a_busy_port_gets_a_message()
    {
        var listeners = IPGlobalProperties
            .GetIPGlobalProperties()
            .GetActiveTcpListeners()
            .Where(listener => listener.Port == server.Address.Port);
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);

        var ran = Ran.Frpfem("explore", "--port", Invariant($"{server.Address.Port}"));

        Assert.Equal(2, ran.Code);
        Assert.Matches("is in use.*--port", ran.Error);
    }

    [Fact]
    public void A_bad_case_is_refused_before_serving()
    {
        var ran = Ran.Frpfem("explore", Repo.Example("cfrp-udl"), "--port", "0", "--set", "plate.width=900");

        Assert.Equal((2, ""), (ran.Code, ran.Out));
        Assert.Contains("--set: plate.width", ran.Error);
    }

    [Theory]
    [InlineData("", "Host", "example.test", HttpStatusCode.Forbidden)]
    [InlineData("", "Host", "127.0.0.1.example.test", HttpStatusCode.Forbidden)]
    [InlineData("controls", "Origin", "http://example.test", HttpStatusCode.Forbidden)]
    [InlineData("controls", "Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("controls", "Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("quick", "Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    [InlineData("", "Sec-Fetch-Site", "cross-site", HttpStatusCode.OK)]
    [InlineData("", "Host", "localhost", HttpStatusCode.OK)]
    [InlineData("cfrp-udl.toml", "Accept", "*/*", HttpStatusCode.NotFound)]
    [InlineData("case.toml?plate.width=0", "Accept", "*/*", HttpStatusCode.BadRequest)]
    public async Task Only_the_page_itself_is_answered(string path, string header, string value, HttpStatusCode status)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(server.Address, path))
        {
            Headers = { { header, value } },
        };

        using var response = await client.SendAsync(request);

        Assert.Equal(status, response.StatusCode);
    }

    [Theory]
    [InlineData("mesh.level=12", "mesh.level", "out of range")]
    [InlineData("mesh.level=1.5", "mesh.level", "whole number")]
    [InlineData("mesh.level=4&mesh.order=4", "mesh.level", "300,000")]
    [InlineData("pin.mesh.level=4&pin.mesh.order=4", "mesh.level", "300,000")]
    [InlineData("plate.cutoff=1500", "plate.cutoff", "leaves a plate")]
    [InlineData("plate.modulus=3+mm", "plate.modulus", "length")]
    [InlineData("file=case.toml", "file", "Unknown key")]
    public async Task An_impossible_or_oversized_request_names_its_field(string query, string key, string message)
    {
        var problem = (await Get("converged?" + query))["problems"]![0]!;

        Assert.Equal(key, (string?)problem["key"]);
        Assert.Contains(message, (string?)problem["message"]);
    }

    [SkippableFact]
    public async Task Any_damaged_link_gets_a_picture_or_a_message()
    {
        Programs.RequireFont();
        var random = new Random(11);
        string[] keys =
        [
            .. (await Get("controls"))["state"]!.AsObject().Select(pair => pair.Key),
            "lesson",
            "pixels",
            "pin.",
            "",
            "bars.2.area",
            "pin.plate.width",
            "supports.type",
            "end",
            "adhesive.fillet",
            "plate.right_cutoff",
        ];
        string[] values = "| |0|-1|1|3|0.5|1e-3|1e5|1e400|NaN|1,5|[|[1,2]|2 GPa|<b>|a: b|\0|point|bearing".Split('|');
        string Damaged(string key) => $"{key}={Uri.EscapeDataString(values[random.Next(values.Length)])}";
        for (int trial = 0; trial < 200; trial++)
        {
            string query = string.Join('&', random.GetItems(keys, random.Next(1, 3)).Select(Damaged));
            var answer = await Get("quick?" + query);
            Assert.True(answer["problems"]?.AsArray().Count > 0 || IsPicture(answer), query);
        }
    }

    [Fact]
    public void An_adhesive_given_by_its_shear_modulus_keeps_its_poisson_ratio_when_the_modulus_moves()
    {
        string text = File.ReadAllText(Repo.Example("cfrp-udl")).Replace("poisson = 0.35", "shear_modulus = 800");

        Dictionary<string, string> moved = new() { ["adhesive.modulus"] = "8 GPa" };
        var link = Link.Read(moved, CaseFile.Parse(text, "case.toml"));

        Assert.Equal(new Adhesive(2, 8000, 0.25), link.Now.File.Beam.Adhesive);
    }

    [Theory]
    [InlineData("cfrp-udl")]
    [InlineData("design-example")]
    [InlineData("gfrp-four-point")]
    [InlineData("tee-bearing")]
    [InlineData("steel-i-beam")]
    [InlineData("timber-end-moments")]
    [InlineData("cfrp-warm")]
    [InlineData("cracked-beam")]
    public void A_link_gives_the_same_case_whatever_was_opened(string example)
    {
        Dictionary<string, string> retitled = new() { ["title"] = "[draft] \"a\" & b=c" };
        var link = Link.Read(retitled, CaseFile.Load(Repo.Example(example)));

        var address = link.Pairs().ToDictionary(pair => pair.Key, pair => (string)pair.Value!);
        var copy = Link.Read(address, Assets.Example());

        Assert.Equal(link.Now.Toml, copy.Now.Toml);
        var original = Repo.Beam(example);
        var copied = CaseFile.Parse(copy.Now.Toml, "").Beam;
        Assert.Equal(original.Loads, copied.Loads);
        Assert.Equal(original.Bars, copied.Bars);
        Assert.Equal(original.Cracks, copied.Cracks);
        Assert.Equal(original, copied with { Loads = original.Loads, Bars = original.Bars, Cracks = original.Cracks });
    }

    [SkippableTheory]
    [InlineData("steel-i-beam", "smith-teng")]
    [InlineData("timber-end-moments", "right end|left end")]
    [InlineData("cfrp-warm", "malek.* declines: it does not represent")]
    [InlineData("prestressed-strip", "malek.* declines: it does not represent")]
    public async Task A_case_of_the_wider_model_shows_the_reference_solution(string example, string mention)
    {
        Programs.RequireFont();
        using var other = ExplorerServer.Start(CaseFile.Load(Repo.Example(example)), Display.Si, 0);
        var answer = await Get(other.Address + "converged?end=left");

        RequireReferencePeaks(example, answer, row: "converged");
        Assert.Matches(mention, $"{answer["peaks"]} {answer["models"]}");
    }

    [SkippableTheory]
    [InlineData("cracked-beam")]
    [InlineData("cfrp-debond")]
    [InlineData("cfrp-fillet")]
    [InlineData("cfrp-taper")]
    [InlineData("cantilever")]
    [InlineData("continuous-support")]
    public async Task Every_built_in_model_has_its_row_or_gives_its_reason(string example)
    {
        Programs.RequireFont();
        using var other = ExplorerServer.Start(CaseFile.Load(Repo.Example(example)), Display.Si, 0);
        var answer = await Get(other.Address + "quick");

        Assert.True(IsPicture(answer));
        string shown = $"{answer["peaks"]} {answer["models"]}";
        Assert.All(Comparison.BuiltInModels, model => Assert.Contains(model.Name, shown));
    }

    [SkippableFact]
    public async Task Links_that_were_handed_out_still_open()
    {
        Programs.RequireFont();
        const string OfFirstRelease =
            "format=1&title=CFRP&beam.span=3000&beam.width=200&beam.depth=300&concrete.modulus=30000"
            + "&concrete.poisson=0.17&adhesive.thickness=2&adhesive.modulus=2000&adhesive.poisson=0.35"
            + "&plate.thickness=6+mm&plate.width=200&plate.cutoff=300&plate.modulus=100000&plate.poisson=0.3"
            + "&loads.1.type=uniform&loads.1.intensity=50&mesh.level=1&mesh.order=2"
            + "&pin.plate.thickness=4&pin.mesh.level=1&contour=shear&lesson=2";
        RequireReferencePeaks("cfrp-udl", await Get("converged?" + OfFirstRelease), row: "pinned");

        string stored = File.ReadAllText(Repo.File("tests/FrpFem.Tests/Stored/0.2/explorer-link.txt")).Trim();
        RequireReferencePeaks("timber-end-moments", await Get("converged?" + stored), row: "converged");
    }

    [Theory]
    [InlineData("cfrp-udl", false)]
    [InlineData("tee-bearing", true)]
    [InlineData("steel-i-beam", false)]
    [InlineData("timber-end-moments", true)]
    [InlineData("cfrp-warm", true)]
    [InlineData("prestressed-strip", false)]
    public void The_controls_starting_values_leave_the_stresses_as_they_are(string example, bool us)
    {
        var file = CaseFile.Load(Repo.Example(example));
        var scene = new Scene(file, 0, 1);
        Dictionary<string, string> pairs = [];
        foreach (var control in new Controls(scene, new Display(us)).ToJson(endDetailFirst: false))
        {
            pairs[(string)control["key"]!] = Invariant($"{control["value"]} {control["unit"]}").Trim();
            foreach (var (key, text) in (JsonMap)control["needs"]!)
            {
                pairs[key] = (string)text!;
            }
        }

        using var solutions = new Solutions();
        var before = solutions.OnMesh(scene, scene.Mesh, default);
        var after = solutions.OnMesh(Link.Read(pairs, file).Now, scene.Mesh, default);
        Expect.Near(before.PeakShear.Value, after.PeakShear.Value, 1e-4);
        Expect.Near(before.PeakPeel.Value, after.PeakPeel.Value, 1e-4);
    }

    [SkippableFact]
    public async Task A_formula_that_overstates_a_negative_shear_is_not_called_unsafe()
    {
        Programs.RequireFont();
        string downward = (string)(await Get("converged"))["peaks"]!;
        string upward = (string)(await Get("converged?loads.1.intensity=-50"))["peaks"]!;
        Assert.Contains(">2.597 (+4.9%)", downward);
        Assert.Contains(">-2.597 (+4.9%)", upward);
    }

    private static void RequireReferencePeaks(string example, JsonNode answer, string row)
    {
        var cells = XElement.Parse((string)answer["peaks"]!).Descendants("td").Select(cell => cell.Value).ToList();
        int name = cells.IndexOf(row);
        var reference = Repo.Reference(example)["fe"]!;
        Expect.Near((double)reference["peak_shear"]!, ExplorerPage.Value(cells[name + 1]), 0.002);
        Expect.Near((double)reference["peak_peel"]!, ExplorerPage.Value(cells[name + 2]), 0.002);
    }

    private static bool IsPicture(JsonNode answer) =>
        answer["images"]!.AsArray().Count == 3 && !$"{answer["peaks"]}{answer["caption"]}".Contains("NaN");

    private async Task<JsonNode> Get(string path)
    {
        using var response = await client.GetAsync(new Uri(server.Address, path));
        Assert.True(response.IsSuccessStatusCode, $"{path}: {response.StatusCode}");
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
    }
}
