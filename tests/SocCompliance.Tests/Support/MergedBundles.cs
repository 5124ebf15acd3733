using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Tests.Support;

/// <summary>Bundles whose samples come from several files.</summary>
internal static class MergedBundles
{
    /// <summary>Sets <c>files.samples</c>. Single quotes stand for double ones.</summary>
    public static TestBundle WithEntries(this TestBundle bundle, string entries) =>
        bundle.SetJson("files.samples", entries.Replace('\'', '"'));

    public static Sample[] Samples(this TestBundle bundle) => [.. bundle.Read().Samples!.All];

    public static double?[] Stocks(this TestBundle bundle) => [.. bundle.Samples().Select(sample => sample.Observed)];

    /// <summary>Each row that the rule names, as file:row, in order.</summary>
    public static string[] RowsRaisedBy(this Report report, string rule, Status status = Status.Review) =>
        [.. report.ShouldHave(rule, status).Locations.Select(at => $"{at.File}:{at.Row}").Distinct().Order()];

    /// <summary>How many rows or cells of the file a key of its entry changed.</summary>
    public static int? Changed(this Report report, string file, string key) =>
        (int?)
            JsonNode.Parse(report.Json())!["inputs"]!
                .AsArray()
                .Single(input => (string?)input!["file"] == file)!["changed"]
                ?[key];
}
