using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Tests.Support;

/// <summary>Small synthetic Gold Standard bundles.</summary>
internal static class GoldBundles
{
    public const string Gold = "standards.gold-standard",
        Standard = "standard:gold-standard",
        Unit = "round:1/unit:u";

    public static Status PassIf(bool met) => met ? Status.Pass : Status.Fail;

    public static void ShouldBe(Report report, string subject, params (string Name, double Value)[] expected)
    {
        foreach (var (name, value) in expected)
            report.Metric(subject, name).ShouldNotBeNull(name).ShouldBe(value, 0.001, name);
    }

    public static JsonObject Round(string id, string date, string purpose = "validation", string source = "A") =>
        new()
        {
            ["id"] = id,
            ["targetDate"] = date,
            ["purpose"] = purpose,
            ["method"] = "holdout",
            ["dataSource"] = source,
        };

    public static TestBundle ModelBased(string csv, params JsonObject[] rounds) =>
        TestBundle
            .WithSamples(csv)
            .Set($"{Gold}.goal", "model-based")
            .Set("project.startDate", "2020-01-01")
            .SetJson("units", """[{ "id": "u" }]""")
            .Set("rounds", new JsonArray(rounds.Length > 0 ? rounds : [Round("1", "2020-04-01")]));

    /// <summary>Squares of one degree in a row, east from 0°.</summary>
    public static TestBundle WithParcels(TestBundle bundle, params string[] properties)
    {
        var features = properties.Select(
            (json, x) =>
                $$"""{ "type": "Feature", "properties": {{json}}, "geometry": { "type": "Polygon", "coordinates": [[[{{x}},0],[{{x + 1}},0],[{{x + 1}},1],[{{x}},1],[{{x}},0]]] } }"""
        );
        return bundle
            .Write(
                "parcels.geojson",
                $$"""{ "type": "FeatureCollection", "features": [{{string.Join(',', features)}}] }"""
            )
            .Set("files.parcels", "parcels.geojson");
    }
}
