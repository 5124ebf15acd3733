using System.Text.RegularExpressions;
using SocCompliance.Checking.Results;
using SocCompliance.Formats;
using SocCompliance.Formats.Documents;
using SocCompliance.Formats.Evidence;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions;

namespace SocCompliance.Checking.Documents;

/// <summary>Names the pages that share the most telling words with a rule that lacks evidence. A suggestion satisfies nothing.</summary>
internal static partial class EvidenceSuggestions
{
    private const int MostPages = 3,
        LeastSharedWords = 2,
        StemLetters = 6;

    private static readonly HashSet<string> Common =
    [
        .. StemsOf(
            "that this with from each every have were their which been does what when where there they into also than project supply evidence name under"
        ),
    ];

    public static PackFindings[] AddTo(PackFindings[] findings, Submission submission)
    {
        if (
            !findings.Any(pack => pack.Findings.Any(finding => finding.LacksEvidence))
            || Pages(submission) is not { Count: > 0 } pages
        )
            return findings;
        var spread = pages.SelectMany(page => page.Stems).CountBy(stem => stem).ToDictionary();
        return Array.ConvertAll(findings, pack =>
            pack with
            {
                Findings =
                [
                    .. pack.Findings.Select(finding =>
                        finding.LacksEvidence
                            ? finding with
                            {
                                Suggestions = Likeliest(finding, pages, spread),
                            }
                            : finding
                    ),
                ],
            }
        );
    }

    public static IEnumerable<ResultTable> Tables(PackFindings[] findings)
    {
        List<IReadOnlyList<object?>> rows =
        [
            .. findings
                .SelectMany(pack => pack.Findings)
                .Where(finding => finding.Suggestions.Count > 0)
                .DistinctBy(finding => finding.Rule)
                .Select(finding =>
                    new object?[] { finding.Rule, string.Join(", ", finding.Suggestions.Select(FileNames.Short)) }
                ),
        ];
        return rows.Count == 0
            ? []
            :
            [
                new ResultTable(
                    SubjectNames.Project,
                    "Pages that may hold the absent evidence, once someone names them under \"evidence\"",
                    ["rule", "pages"],
                    rows
                ),
            ];
    }

    private static List<string> Likeliest(Finding finding, List<Page> pages, Dictionary<string, int> spread)
    {
        var wanted = StemsOf($"{finding.Title} {finding.Message}").Except(Common).ToList();
        return
        [
            .. pages
                .Select(page => (page.Target, Shared: wanted.FindAll(page.Stems.Contains), page.Stems.Count))
                .Where(page => page.Shared.Count >= LeastSharedWords)
                // A word that few pages have tells more, and a long page shares words by chance.
                .OrderByDescending(page =>
                    page.Shared.Sum(stem => Math.Log(1 + (double)pages.Count / spread[stem]))
                    / Math.Log(20 + page.Count)
                )
                .Take(MostPages)
                .Select(page => page.Target),
        ];
    }

    /// <summary>Of the reports, and of the documents that other evidence is in.</summary>
    private static List<Page> Pages(Submission submission)
    {
        var cited = submission.Evidence.Values.Select(evidence => evidence.Target.Split("#page=")[0]).ToHashSet();
        var documents = submission
            .Bundle.Files.Where(file => Document.IsOne(file.Extension) && cited.Contains(file.Path))
            .Select(DocumentReader.Read);
        return
        [
            .. from document in submission
                .Reports.All.Select(report => report.Document)
                .Reverse()
                .Concat(documents.OrderBy(each => each.Path, StringComparer.Ordinal))
                .DistinctBy(each => each.Path)
            from page in document.Pages
            where !DocumentEvidence.IsUnwritten([page]) && !IsContents(page)
            select new Page(
                page.Number is null ? document.Path : $"{document.Path}#page={page.Number}",
                [.. StemsOf(page.Text)]
            ),
        ];
    }

    /// <summary>A list of contents names everything and shows nothing.</summary>
    private static bool IsContents(DocumentPage page) =>
        page.Lines.Count(line => line.Text.Contains("......", StringComparison.Ordinal)) > 4;

    private static IEnumerable<string> StemsOf(string text) =>
        Word()
            .Matches(text)
            .Select(word => word.Value.ToUpperInvariant().TrimEnd('S'))
            .Select(word => word[..Math.Min(word.Length, StemLetters)]);

    [GeneratedRegex(@"\p{L}{4,}")]
    private static partial Regex Word();

    private sealed record Page(string Target, HashSet<string> Stems);
}
