using System.Text.Json.Nodes;

namespace SocCompliance.Tests.Support;

internal static class JsonReportQueries
{
    public static double? Figure(this JsonNode report, string name, string round = "1") =>
        (double?)report["metrics"]?[$"round:{round}"]?[name];

    public static string[] Rounds(this JsonNode report) =>
        [
            .. report["metrics"]!
                .AsObject()
                .Select(subject => subject.Key)
                .Where(key => key.StartsWith("round:", StringComparison.Ordinal) && !key.Contains('/'))
                .Select(key => key["round:".Length..]),
        ];

    public static JsonNode Listed(this JsonNode report, string path) =>
        report["submission"]!["files"]!.AsArray().Single(file => (string?)file!["path"] == path)!;

    /// <summary>Each place that the rule sends to review, as "file: detail".</summary>
    public static string[] InReview(this JsonNode report, string rule) =>
        [
            .. report["findings"]!
                .AsArray()
                .Where(finding => (string?)finding!["rule"] == rule && (string?)finding["status"] == "review")
                .SelectMany(finding => finding!["locations"]!.AsArray())
                .Select(at => $"{at!["file"]}: {at["detail"]}"),
        ];

    public static string[] Doubts(this JsonNode report) => report.InReview("data.guesses");
}
