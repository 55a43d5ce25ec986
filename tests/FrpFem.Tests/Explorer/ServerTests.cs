using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json.Nodes;
using FrpFem.Cli.Explorer;
using FrpFem.Formats;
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
        ];
        string[] values =
        [
            "",
            " ",
            "0",
            "-1",
            "1",
            "3",
            "0.5",
            "1e-3",
            "1e5",
            "1e400",
            "NaN",
            "1,5",
            "[",
            "[1,2]",
            "2 GPa",
            "<b>",
            "a: b",
            "\0",
            "point",
            "bearing",
        ];
        for (int trial = 0; trial < 200; trial++)
        {
            string query = string.Join(
                '&',
                random
                    .GetItems(keys, random.Next(1, 3))
                    .Select(key => $"{key}={Uri.EscapeDataString(values[random.Next(values.Length)])}")
            );

            var answer = await Get("quick?" + query);

            Assert.True(
                answer["problems"]?.AsArray().Count > 0
                    || (
                        answer["images"]!.AsArray().Count == 3
                        && !$"{answer["peaks"]}{answer["caption"]}".Contains("NaN")
                    ),
                query
            );
        }
    }

    [Fact]
    public void An_adhesive_given_by_its_shear_modulus_keeps_its_poisson_ratio_when_the_modulus_moves()
    {
        string text = File.ReadAllText(Repo.Example("cfrp-udl")).Replace("poisson = 0.35", "shear_modulus = 800");

        var link = Link.Read(
            new Dictionary<string, string> { ["adhesive.modulus"] = "8 GPa" },
            CaseFile.Parse(text, "case.toml")
        );

        Assert.Equal(new Adhesive(2, 8000, 0.25), link.Now.File.Beam.Adhesive);
    }

    [Theory]
    [InlineData("cfrp-udl")]
    [InlineData("design-example")]
    [InlineData("gfrp-four-point")]
    [InlineData("tee-bearing")]
    public void A_link_gives_the_same_case_whatever_was_opened(string example)
    {
        var link = Link.Read(
            new Dictionary<string, string> { ["title"] = "[draft] \"a\" & b=c" },
            CaseFile.Load(Repo.Example(example))
        );

        var copy = Link.Read(
            link.Pairs().ToDictionary(pair => pair.Key, pair => (string)pair.Value!),
            Assets.Example()
        );

        Assert.Equal(link.Now.Toml, copy.Now.Toml);
        Assert.Equal(
            Repo.Beam(example) with
            {
                Bars = [],
                Loads = [],
            },
            CaseFile.Parse(copy.Now.Toml, "").Beam with
            {
                Bars = [],
                Loads = [],
            }
        );
    }

    private async Task<JsonNode> Get(string path)
    {
        using var response = await client.GetAsync(new Uri(server.Address, path));
        Assert.True(response.IsSuccessStatusCode, $"{path}: {response.StatusCode}");
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
    }
}
