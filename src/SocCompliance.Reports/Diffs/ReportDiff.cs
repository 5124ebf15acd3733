using SocCompliance.Metrics.Text;
using SocCompliance.Reports.Formats;

namespace SocCompliance.Reports.Diffs;

/// <summary>One difference between two reports. A side is null where that report lacks the thing.</summary>
internal sealed record Change(string Name, string? Subject, string? Old, string? New, string? Message = null);

/// <summary>What changed from one version of a submission to the next.</summary>
internal sealed class ReportDiff
{
    public ReportDiff(SavedReport old, SavedReport @new)
    {
        (OldVerdict, NewVerdict) = (old.Verdict, @new.Verdict);
        var findings = Pairs(old.Findings, @new.Findings)
            .Select(pair =>
                (
                    WasOpen: pair.Old?.IsOpen == true,
                    IsOpen: pair.New?.IsOpen == true,
                    Differs: pair.Old != pair.New,
                    Change: new Change(
                        pair.Key.Rule,
                        pair.Key.Subject,
                        pair.Old?.State,
                        pair.New?.State,
                        (pair.New ?? pair.Old)!.Message
                    )
                )
            )
            .ToList();
        var figures = Pairs(old.Figures, @new.Figures)
            .Where(pair => Moved(pair.Old, pair.New))
            .Select(pair => new Change(pair.Key.Name, pair.Key.Subject, Show(pair.Old), Show(pair.New)));
        Sections =
        [
            ("opened", "Findings opened", [.. findings.Where(f => !f.WasOpen && f.IsOpen).Select(f => f.Change)]),
            ("closed", "Findings closed", [.. findings.Where(f => f.WasOpen && !f.IsOpen).Select(f => f.Change)]),
            (
                "changed",
                "Findings changed",
                [
                    .. findings
                        .Where(f =>
                            f.WasOpen == f.IsOpen
                            && (f.IsOpen ? f.Differs : f.Change is { Old: { } a, New: { } b } && a != b)
                        )
                        .Select(f => f.Change),
                ]
            ),
            ("figures", "Figures moved", [.. figures]),
            ("files", "Input files that differ", Digests(old.Files, @new.Files)),
            ("rules", "Rules that differ", Digests(old.Rules, @new.Rules)),
        ];
    }

    public string OldVerdict { get; }

    public string NewVerdict { get; }

    public IReadOnlyList<(string Key, string Title, IReadOnlyList<Change> Changes)> Sections { get; }

    public void WriteText(Terminal terminal)
    {
        terminal.Line(
            OldVerdict == NewVerdict ? $"Verdict: {NewVerdict}, as before" : $"Verdict: {OldVerdict} → {NewVerdict}",
            style: Terminal.Bold
        );
        if (Sections.All(section => section.Changes.Count == 0))
            terminal.Line("The reports do not differ.");
        foreach (var (_, title, changes) in Sections.Where(section => section.Changes.Count > 0))
        {
            terminal.Blank();
            terminal.Line($"{title} ({changes.Count})", style: Terminal.Bold);
            foreach (Change change in changes)
            {
                terminal.Line(
                    $"{change.Name}{(change.Subject is null ? "" : $" on {change.Subject}")}: {change.Old ?? "(none)"} → {change.New ?? "(none)"}",
                    2
                );
                if (change.Message is { } message)
                    terminal.Line(message, 4, Terminal.Dim);
            }
        }
    }

    public void WriteJson(Stream output) => JsonWriting.Document(output, json =>
        {
            json.WriteStartObject();
            json.WriteString("oldVerdict", OldVerdict);
            json.WriteString("newVerdict", NewVerdict);
            foreach (var (key, _, changes) in Sections)
            {
                json.Objects(key, changes, change =>
                {
                    json.WriteString("name", change.Name);
                    json.Optional("subject", change.Subject);
                    json.Optional("old", change.Old);
                    json.Optional("new", change.New);
                    json.Optional("message", change.Message);
                });
            }

            json.WriteEndObject();
        });

    private static IEnumerable<(TKey Key, TValue? Old, TValue? New)> Pairs<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> old,
        IReadOnlyDictionary<TKey, TValue> @new
    )
        where TValue : class =>
        @new.Keys.Union(old.Keys).Select(key => (key, old.GetValueOrDefault(key), @new.GetValueOrDefault(key)));

    private static List<Change> Digests(
        IReadOnlyDictionary<string, string> old,
        IReadOnlyDictionary<string, string> @new
    ) =>
        [
            .. Pairs(old, @new)
                .Where(pair => pair.Old != pair.New)
                .Select(pair => new Change(pair.Key, null, Short(pair.Old), Short(pair.New))),
        ];

    private static string? Short(string? digest) => digest?[..Math.Min(12, digest.Length)];

    private static bool Moved(double?[]? old, double?[]? @new) =>
        old is null
        || @new is null
        || old.Length != @new.Length
        || old.Zip(@new)
            .Any(pair =>
                pair.First != pair.Second
                && !(Math.Abs(pair.First - pair.Second ?? double.NaN) <= 1e-9 * Math.Abs(pair.First ?? 0))
            );

    private static string? Show(double?[]? values) =>
        values is null
            ? null
            : string.Join(", ", values.Select(value => value is { } number ? Figures.Precise(number) : "–"));
}
