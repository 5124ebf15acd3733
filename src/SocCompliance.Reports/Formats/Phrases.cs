using SocCompliance.Checking.Results;
using SocCompliance.Formats;
using SocCompliance.Metrics.Text;
using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats;

/// <summary>The wording that the formats for people share. Nothing here is escaped yet.</summary>
internal static class Phrases
{
    public static string Counts(IEnumerable<Finding> findings) =>
        string.Join(
            ", ",
            findings
                .CountBy(finding => finding.Status)
                .OrderBy(entry => entry.Key)
                .Select(entry => $"{entry.Value} {entry.Key.Word()}")
        );

    public static string Of(Location location)
    {
        string row =
            location.Row is { } number ? $" row {number}"
            : location.Page is { } page ? $" page {page}"
            : "";
        string quote = location.Quote is null ? "" : $", where it says \"{location.Quote}\"";
        string id = location.Id is null || location.Id == $"{location.Row}" ? "" : $" ({location.Id})";
        return $"{location.File}{row}{id}{quote}{(location.Detail is null ? "" : $": {location.Detail}")}";
    }

    /// <summary>The verdict's word, which is never given without what was set aside to reach it.</summary>
    public static string Qualified(Report report) => report.Verdict.Word() + Qualifiers(report);

    /// <summary>Such as ", with 2 waivers and 1 rule switched off". Empty where there are none.</summary>
    public static string Qualifiers(Report report)
    {
        List<string> parts = [];
        if (report.Waived.Count() is > 0 and var waivers)
            parts.Add(Figures.Count(waivers, "waiver"));
        if (report.SwitchedOff.Count() is > 0 and var rules)
            parts.Add($"{Figures.Count(rules, "rule")} switched off");
        foreach (var named in report.Assessment.OtherVersions.DistinctBy(each => (each.Standard, each.Version)))
        {
            string ours = report.Assessment.Standards.First(standard => standard.Id == named.Standard).Pack.Version;
            parts.Add($"a report written to {named.Standard} {named.Version} checked against {ours}");
        }

        return parts.Count == 0 ? "" : $", with {string.Join(" and ", parts)}";
    }

    /// <summary>What the verdict means, with the counts behind it and any decisions that shaped it.</summary>
    public static string Verdict(Report report)
    {
        var decisions = report
            .Findings.Select(report.DecisionOn)
            .OfType<Decision>()
            .CountBy(decision => decision.Ruling)
            .OrderBy(entry => entry.Key)
            .Select(entry => $"{entry.Value} {entry.Key.Word().TrimEnd('e')}ed")
            .ToList();
        string meaning =
            report.Waived.Any() && report.Verdict != Reports.Verdict.NonCompliant
                ? $"Waivers aside: {report.Verdict.Meaning()}"
                : report.Verdict.Meaning();
        List<string> lapsed = [.. report.Lapsed.Select(decision => $"{decision.Ruling.Word()} {decision.Rule}")];
        var changes = report
            .Packs.SelectMany(pack => pack.Pack.Changes)
            .Select(change =>
                $"{change.Key} ({(report.SwitchedOff.Contains(change.Key) ? "switched off" : change.Value.Word())})"
            )
            .ToList();
        return $"{meaning} Findings: {Counts(report.Findings)}.{(decisions.Count == 0 ? "" : $" Decisions: {string.Join(", ", decisions)}.")}"
            + (
                lapsed.Count == 0
                    ? ""
                    : $" These decisions answer no open finding, and count for nothing: {string.Join(", ", lapsed)}."
            )
            + (changes.Count == 0 ? "" : $" These are not the built-in rules: {string.Join(", ", changes)}.");
    }

    public static string Origin(Finding finding) =>
        $"{finding.Rule} on {finding.Subject}; clause: {finding.Clause}; basis: {finding.Basis.Word()}";

    public static string InOneLine(InputReading reading) =>
        string.Join("; ", Of(reading).Select(fact => $"{fact.Label}: {fact.Value.TrimEnd('.')}"));

    public static IEnumerable<(string Of, string Sha256)> Digests(Report report) =>
        [
            ("the submission", report.Sha256),
            .. report.Packs.Select(pack => ($"the rules: {pack.Id}", pack.Pack.Sha256)),
            .. report.Assessment.Files.Select(file => (file.Path, file.Sha256)),
        ];

    public static IEnumerable<string> NotChecked(Report report) =>
        report.Packs.SelectMany(pack =>
            pack.Pack.Notes.Select(note => pack == report.Assessment.Data ? note : $"{pack.Id}: {note}")
        );

    public static string Of(Metric? metric) =>
        metric is null ? ""
        : metric.List is { } list ? string.Join(", ", list.Select(value => Cell(value)))
        : Cell(metric.Value);

    public static string Cell(object? value) =>
        value switch
        {
            double number => Figures.Show(number),
            null => "–",
            _ => $"{value}",
        };

    /// <summary>How a file was read, as labelled facts.</summary>
    public static IEnumerable<(string Label, string Value)> Of(InputReading reading)
    {
        var renamed = reading.Columns.Select(column =>
            $"{column.Name}{(column.Header == column.Name ? "" : $" ← \"{column.Header}\"")}{(column.Unit is null ? "" : $" [{column.Unit}]")}"
        );
        (string Label, object? Value)[] facts =
        [
            ("Format", reading.Format),
            ("Sheet", reading.Sheet),
            ("Layer", reading.Layer),
            ("Encoding", reading.Encoding),
            ("Separator", reading.Separator),
            ("Decimal mark", reading.DecimalMark),
            ("Date order", reading.DateOrder),
            ("CRS", reading.Crs),
            ("Header row", reading.HeaderRow),
            ("Rows", reading.RowsUsed is { } used ? $"{used} used, {reading.RowsSkipped} skipped" : null),
            ("Columns", string.Join(", ", renamed)),
            ("Ignored columns", string.Join(", ", reading.IgnoredColumns)),
            ("Notes", string.Join(" ", reading.Notes)),
        ];
        return facts.Select(fact => (fact.Label, Value: $"{fact.Value}")).Where(fact => fact.Value != "");
    }
}
