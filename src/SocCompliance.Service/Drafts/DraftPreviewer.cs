using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Documents;
using SocCompliance.Formats.Evidence;
using SocCompliance.Reports;
using SocCompliance.Reports.Formats;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Service.Workers;
using SocCompliance.Service.Workflow;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Service.Drafts;

/// <summary>Guesses a draft's declaration if it has none, and checks the draft with it. It runs in a worker.</summary>
internal sealed class DraftPreviewer(Bundle bundle, Job job, Catalogue catalogue)
{
    private const int MostFindings = 60,
        MostPages = 600,
        MostReportable = 150,
        LongestLabel = 60,
        LongestEvidence = 1500;

    public DraftPreview Preview()
    {
        string? text = job.Declaration ?? (bundle.HasDeclaration ? OwnDeclaration() : null);
        if (job.Standard is { } standard && (text is null || job.GuessesAgain))
            text = DeclarationText.Write(Guess(standard, text is null ? null : DeclarationText.Parse(text)));
        if (text is null)
            return new DraftPreview(null);

        File.WriteAllText(job.Output!, text);
        Bundle declared = bundle.With(
            new BundleFile(Bundle.DeclarationFile, job.Output!, new FileInfo(job.Output!).Length)
        );
        CheckScope? scope = null;
        try
        {
            scope = CheckScope.Of(declared, "", [], catalogue);
            return Of(text, scope, new Report(Checker.Check(declared, scope, catalogue, (_, _) => { })));
        }
        catch (Exception error) when (error is BundleException { IsMachinesFault: false } or UsageException)
        {
            List<TablePreview> tables = new TablePreviewer(bundle, scope?.Columns, []).Of(DeclarationText.Parse(text));
            var others = bundle
                .WithoutDeclaration()
                .Files.Select(file => file.Path)
                .Except(tables.Select(table => table.Name.Path))
                .Order(StringComparer.Ordinal);
            return new DraftPreview(text)
            {
                Problem = error.Message,
                Tables = tables,
                Unused = [.. others.Select(path => new FileUse(path, false, "It is not taken for a table."))],
            };
        }
    }

    private static string? Cut(string? text, int longest) => text?.Length > longest ? $"{text[..longest]}…" : text;

    private static IEnumerable<Choice> PagesOf(BundleFile file) =>
        file.Extension switch
        {
            ".pdf" => DocumentReader
                .Read(file)
                .Pages.Select(page => new Choice(
                    $"{file.Path}#page={page.Number}",
                    $"{Path.GetFileName(file.Path)}, page {page.Number}: {Cut(page.Text.ReplaceLineEndings(" "), LongestLabel)}"
                )),
            ".md" => new MarkdownFile(file).Headings.Select(heading => new Choice(
                $"{file.Path}#{heading.Anchor}",
                $"{Path.GetFileName(file.Path)}: {Cut(heading.Title, LongestLabel)}"
            )),
            _ => [],
        };

    /// <summary>As it was written, so that an untouched bundle keeps its digest.</summary>
    private string OwnDeclaration()
    {
        string text = Encoding.UTF8.GetString(
            bundle.Require(Bundle.DeclarationFile, "the bundle").ReadAll(Limits.DeclarationBytes)
        );
        try
        {
            DeclarationText.Parse(text);
            return text.Contains('\uFFFD', StringComparison.Ordinal) ? throw new JsonException() : text;
        }
        catch (JsonException)
        {
            // The check's own reader knows more encodings, and says where a fault is.
            return Declaration.Read(bundle).Json.Element.GetRawText();
        }
    }

    /// <summary>What a person has declared is kept. Only what the files are is worked out anew.</summary>
    private JsonObject Guess(string standard, JsonObject? earlier)
    {
        JsonObject guess = DeclarationText.Parse(
            Filing
                .Guess(bundle.WithoutDeclaration(), job.Name!, [catalogue.Find(standard)], catalogue)
                .Json.Element.GetRawText()
        );
        guess.Remove("$schema");
        if (earlier is null)
            return guess;
        foreach (var (key, value) in earlier.Where(pair => pair.Key is not ("files" or "guesses" or "rounds")))
        {
            if (key != "standards" || (value as JsonObject)?.ContainsKey(standard) == true)
                guess[key] = value?.DeepClone();
        }

        foreach (JsonObject old in DeclaredTables.Rounds(earlier))
        {
            JsonObject? round = DeclaredTables.Rounds(guess).Find(each => JsonNode.DeepEquals(each["id"], old["id"]));
            if (round is null)
                guess.List("rounds").Add(round = []);
            foreach (
                var (key, value) in old.Where(pair =>
                    pair.Key is not ("maps" or DeclaredTables.FieldMeans) || !round.ContainsKey(pair.Key)
                )
            )
                round[key] = value?.DeepClone();
        }

        return guess;
    }

    private DraftPreview Of(string text, CheckScope scope, Report report)
    {
        Assessment assessment = report.Assessment;
        var (open, files) = (new OpenFindings(report), new FileAccount(assessment));
        var needs = report
            .Findings.Where(finding => finding.LacksEvidence || finding.Evidence is not null)
            .DistinctBy(finding => finding.Rule);
        var reportable =
            from entry in assessment.Metrics.BySubject
            where SubjectNames.Parts(entry.Subject).ToList() is [("round" or "standard" or "project", _)]
            from metric in entry.Metrics
            where metric.Value.List is null
            let unit = assessment.DefinitionOf(entry.Subject, metric.Key)?.Unit
            select new Reportable(
                entry.Subject,
                metric.Key,
                Naming.OfFigure(metric.Key) + (string.IsNullOrEmpty(unit) ? "" : $" ({unit})")
            );
        List<BundleFile> own =
        [
            .. bundle.WithoutDeclaration().Files.OrderBy(file => file.Path, StringComparer.Ordinal),
        ];
        return new DraftPreview(text)
        {
            Verdict = report.Verdict,
            Tables = new TablePreviewer(bundle, scope.Columns, assessment.Readings).Of(DeclarationText.Parse(text)),
            Unused = files.Unused,
            Joins = files.Joins,
            Figures = [.. new KeyFigures(assessment).Tables],
            Claims = [.. assessment.Claims.Select(claim => new ClaimWords(claim).Headline)],
            MapHtml = new SvgMap(report).Figures().Select(map => map.ToString()).LastOrDefault(),
            Findings =
            [
                .. report
                    .Blocking.Where(finding => !open.OnlyWaits(finding))
                    .Take(MostFindings)
                    .Select(finding => OpenFinding.Of(null, finding)),
            ],
            Wanted = [.. AbsentInputs.Of(open.Waiting, assessment).Select(input => $"{input.Name}. {input.Where}")],
            Evidence =
            [
                .. needs.Select(finding => new EvidenceNeed(
                    finding.Rule,
                    finding.Title,
                    finding.Suggestions,
                    Cut(finding.Evidence?.Text, LongestEvidence)
                )),
            ],
            Pages =
            [
                .. own.SelectMany(PagesOf).Take(MostPages),
                .. own.Where(file =>
                        !assessment.Readings.Any(reading => reading.File == file.Path) || Document.IsOne(file.Extension)
                    )
                    .Take(MostPages)
                    .Select(file => new Choice(file.Path, file.Path)),
            ],
            Reportable = [.. reportable.Take(MostReportable)],
        };
    }
}
