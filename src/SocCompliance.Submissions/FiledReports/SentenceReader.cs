using System.Text.RegularExpressions;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>Finds figures in running text: "an RMSE of 11.9 t C/ha", "MAPE: 7%" and "183 validation samples".</summary>
internal sealed partial class SentenceReader
{
    private const string Link =
        @"(?: ?[:=]| (?:of|was|is|were|are|came to|comes to|equals|stood at|amounted to|amounts to|totall?ed))(?: about| approximately)? ?";
    private const string Number = "(?<number>(?>" + PrintedNumbers.Pattern + "))";
    private const int MostWordsOfUnit = 4,
        LongestQuote = 300;

    private readonly ReportLabels _labels;
    private readonly Scopes _scopes;
    private readonly Regex _labelFirst;
    private readonly Regex _numberFirst;

    public SentenceReader(ReportLabels labels, Scopes scopes)
    {
        (_labels, _scopes) = (labels, scopes);
        List<ReportLabel> usable = [.. labels.All.Where(label => label is { IsColumnOnly: false, Under: null })];
        _labelFirst = new Regex(
            $@"(?<![\p{{L}}0-9-])(?<label>{AnyOf(usable)})(?<aside> ?\([^()]{{0,40}}\))?{Link}{Number}",
            RegexOptions.IgnoreCase
        );
        _numberFirst = new Regex(
            $@"(?<![\p{{L}}0-9.,-]){Number} (?<label>{AnyOf(usable.Where(label => label.Unit == ReportUnits.Count && !label.Words.Contains(" of ", StringComparison.Ordinal) && label.Words.EndsWith('s')))})\b",
            RegexOptions.IgnoreCase
        );
    }

    public IEnumerable<Mention> Read(IReadOnlyList<PlacedLine> lines)
    {
        for (int start = 0, end; start < lines.Count; start = end)
        {
            for (
                end = start + 1;
                end < lines.Count
                    && lines[end].Line.Continues
                    && lines[end].Page == lines[start].Page
                    && !IsRow(lines[end])
                    && !IsRow(lines[start]);

            )
                end++;
            if (IsRow(lines[start]))
                continue;
            string paragraph = string.Join(
                ' ',
                Enumerable.Range(start, end - start).SelectMany(at => lines[at].Cells).Select(cell => cell.Text)
            );
            foreach (
                string sentence in SentenceEnd()
                    .Split(paragraph)
                    .Where(sentence => sentence.AsSpan().ContainsAnyInRange('0', '9'))
            )
            {
                foreach (Match match in _labelFirst.Matches(sentence).Concat(_numberFirst.Matches(sentence)))
                    yield return MentionOf(match, sentence, lines[start]);
            }
        }
    }

    private static bool IsRow(PlacedLine line) => line is { HasNumber: true, Cells.Count: > 1 };

    /// <summary>The longest label comes first, so that "net total stock" is not read as "total stock".</summary>
    private static string AnyOf(IEnumerable<ReportLabel> labels) =>
        string.Join(
            '|',
            labels
                .Select(label => label.Words)
                .Distinct()
                .OrderByDescending(words => words.Length)
                .Select(Regex.Escape)
                .Append("(?!)")
        );

    private static string? UnitAfter(string rest)
    {
        string[] words = rest.Split(' ', MostWordsOfUnit + 1, StringSplitOptions.RemoveEmptyEntries);
        return Enumerable
            .Range(1, Math.Min(words.Length, MostWordsOfUnit))
            .Select(count => string.Join(' ', words[..count]).TrimEnd('.', ',', ';', ':'))
            .LastOrDefault(ReportUnits.IsOne);
    }

    private Mention MentionOf(Match match, string sentence, PlacedLine line)
    {
        Group number = match.Groups["number"],
            label = match.Groups["label"];
        string before = sentence[..match.Index],
            after = sentence[(match.Index + match.Length)..];
        string aside = match.Groups["aside"].Value;
        bool isLabelFirst = label.Index < number.Index;
        // A line such as "MAPE: 7%" stands alone, whatever runs on above and below it.
        bool isField = match.Value.AsSpan().ContainsAny(':', '=') && char.IsUpper(label.Value[0]);
        string context = isField ? aside : $"{before} {aside} {after}";
        return new Mention(
            [.. _labels[label.Value].Where(each => each is { IsColumnOnly: false, Under: null })],
            number.Value,
            !isLabelFirst ? null : UnitAfter(after) ?? (ReportUnits.IsOne(aside) ? aside : null),
            line
        )
        {
            Scope = _scopes.Within(context),
            Quote = sentence.Length <= LongestQuote && !isField ? sentence : match.Value,
            Doubt =
                Qualifiers.AreIn(context)
                || (!isField && Each().IsMatch(Clause().Split(before)[^1] + Clause().Split(after)[0]))
                || (isField && Qualifiers.AreIn(before.TrimEnd().Split(' ')[^1]))
                    ? "Its sentence may be about another figure, such as a target, a part or a net one."
                : isLabelFirst && !isField && !Opening().IsMatch(before)
                    ? "The word before its label may change its meaning."
                : Range().IsMatch(after) || (!isLabelFirst && Part().IsMatch(before))
                    ? "It may be a part, or one end of a range."
                : null,
        };
    }

    [GeneratedRegex("; |, (?:and|which|while) ")]
    private static partial Regex Clause();

    [GeneratedRegex(@"\b(each|every)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Each();

    [GeneratedRegex(@"(?<=[.!?]) (?=\p{Lu})")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(
        @"(^|[,;:(•]|\b(the|an?|its|our|and|with|overall|validation|(project|model|map|round)['’]s|[0-9]{4}))\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Opening();

    [GeneratedRegex(
        @"^ ?%? ?(-|–|to|or|and|/) ?[0-9]|^ (million|thousand|per|were (lost|dropped|removed|excluded))\b|^ ?[×x^eE] ?-?[0-9]"
    )]
    private static partial Regex Range();

    [GeneratedRegex(
        @"\b(of|of the|to|about|over|under|than|another|further|only|additional|first|remaining)\s*$(?<!total of )",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Part();
}
