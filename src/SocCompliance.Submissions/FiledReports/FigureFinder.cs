using SocCompliance.Formats.Documents;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>The figures of one document. The same bytes give the same figures.</summary>
internal sealed class FigureFinder
{
    /// <summary>The name under which a pack lists the labels of the year that a report is for.</summary>
    public const string Year = "year";

    private const int MostWordsOfHeading = 9,
        MostUnknown = 100,
        LongestQuote = 300;

    private readonly string _file;
    private readonly ReportLabels _labels;
    private readonly List<PlacedLine> _lines = [];

    public FigureFinder(Document document, ReportLabels labels)
    {
        (_file, _labels) = (document.Path, labels);
        string heading = "",
            ofRound = "";
        foreach (DocumentPage page in document.Pages)
        {
            foreach (TextLine line in page.Lines)
            {
                List<TextCell> cells =
                [
                    .. line.Cells.Where(cell => !labels.Blanks.Contains(ReportLabels.Key(cell.Text))),
                ];
                bool hasNumber = cells.Exists(cell => PrintedNumbers.InCell(cell.Text) is not null);
                if (line.Cells.Count == 1 && cells.Count == 1 && !hasNumber && IsHeading(line.Text))
                    heading = line.Text;
                if (
                    heading.StartsWith("round ", StringComparison.OrdinalIgnoreCase)
                    || heading.EndsWith(" round", StringComparison.OrdinalIgnoreCase)
                )
                    ofRound = heading;
                if (cells.Count > 0)
                    _lines.Add(
                        new PlacedLine(line, page.Number, heading)
                        {
                            Cells = cells,
                            HasNumber = hasNumber,
                            RoundHeading = ofRound,
                        }
                    );
            }
        }
    }

    /// <summary>The year that it says it is for, if it says one.</summary>
    public string? StatedYear =>
        Mentions(Scopes.None, withTables: false)
            .Where(mention => mention.Labels[0].Name == Year && mention.Doubt is null)
            .Select(mention => mention.Number)
            .Distinct()
            .ToList()
            is [{ Length: 4 } only]
            ? only
            : null;

    /// <summary>Whether a table's header names figures, whose rows can be read only once the rounds are known.</summary>
    public bool NamesFiguresInHeader =>
        _lines.Exists(line => line.Cells.Count(cell => _labels[cell.Text].Any(label => !label.IsColumnOnly)) > 1);

    /// <param name="scopes">The rounds and units that it may name.</param>
    /// <param name="ownRound">The round that it is the report of. Null for a report of the whole project.</param>
    public List<FiledFigure> Figures(Scopes scopes, string? ownRound)
    {
        List<Mention> mentions =
        [
            .. Mentions(scopes, withTables: true).Where(mention => mention.Labels[0].Name != Year),
        ];
        var inCells = _lines
            .Where(line => line.Cells.Count > 1)
            .SelectMany(line => line.Cells.Skip(1))
            .Select(cell => PrintedNumbers.InCell(cell.Text)?.Number)
            .OfType<string>();
        var numbers = new PrintedNumbers(mentions.Select(mention => mention.Number).Concat(inCells));
        return
        [
            .. mentions
                .Select(mention => Settle(mention, numbers, scopes, ownRound))
                .OfType<FiledFigure>()
                .GroupBy(figure => (figure.Subject, figure.Name, figure.Round))
                .SelectMany(Agreed)
                .Concat(
                    _lines
                        .Where(line => IsUnknownAmount(line) && !mentions.Exists(mention => mention.Line == line))
                        .Take(MostUnknown)
                        .Select(Unknown)
                )
                .OrderBy(figure => figure.Page),
        ];
    }

    /// <summary>A figure that stands several times counts once, with the most digits. One with two values does not count.</summary>
    private static IEnumerable<FiledFigure> Agreed(IEnumerable<FiledFigure> same)
    {
        List<FiledFigure> sure =
        [
            .. same.Where(figure => figure.Number is not null)
                .OrderBy(figure => figure.Number!.Rounding)
                .ThenBy(figure => figure.Page),
        ];
        var doubted = same.Where(figure => figure.Number is null).DistinctBy(figure => (figure.Printed, figure.Page));
        if (sure.TrueForAll(figure => figure.Number!.MayEqual(sure[0].Number!)))
            return sure.Take(1).Concat(doubted.Where(figure => !sure.Exists(other => other.Printed == figure.Printed)));
        return sure.DistinctBy(figure => figure.Number!.Value)
            .Select(figure =>
                figure with
                {
                    Number = null,
                    Doubt = "The report gives this figure more than one value.",
                    IsContradicted = true,
                }
            )
            .Concat(doubted);
    }

    /// <summary>Tonnes of CO₂e under a label that no pack lists may still be a claim, so a person must see them.</summary>
    private static bool IsUnknownAmount(PlacedLine line) =>
        line.Cells is [var label, var value, ..] and { Count: <= 3 }
        && PrintedNumbers.InCell(label.Text) is null
        && PrintedNumbers.InCell(value.Text) is var (_, attached)
        && ReportUnits.IsDioxide(
            attached ?? line.Cells.ElementAtOrDefault(2)?.Text ?? ReportLabels.InBrackets(label.Text) ?? ""
        );

    private FiledFigure Unknown(PlacedLine line) =>
        new(
            "project",
            "unknown",
            line.Cells[1].Text,
            _file,
            line.Page,
            line.Line.Text[..Math.Min(line.Line.Text.Length, LongestQuote)]
        )
        {
            Doubt = "Its label is not one that soccheck knows.",
        };

    private bool IsHeading(string text) =>
        text.Count(letter => letter == ' ') < MostWordsOfHeading
        && text[^1] is not ('.' or ',')
        && !char.IsLower(text[0])
        && !text.Contains("page", StringComparison.OrdinalIgnoreCase)
        && (!_labels[text].Any() || ReportLabels.InBrackets(text) is not null);

    private IEnumerable<Mention> Mentions(Scopes scopes, bool withTables) =>
        new BoxReader(_lines, _labels, scopes)
            .Read()
            .Concat(withTables ? new ColumnReader(_lines, _labels, scopes).Read() : [])
            .Concat(new SentenceReader(_labels, scopes).Read(_lines));

    /// <summary>Null where it belongs to no subject, as the area of one unit does.</summary>
    private FiledFigure? Settle(Mention mention, PrintedNumbers numbers, Scopes scopes, string? ownRound)
    {
        var (label, factor) = LabelOf(mention);
        Scope heading = scopes.Within(mention.Line.Heading);
        string? unit = mention.Scope.Unit ?? heading.Unit ?? scopes.OfCell(mention.Line.Heading)?.Unit;
        string? round = mention.Scope.Round
            ?? (heading.IsUnclear ? null : heading.Round)
            ?? scopes.Within(mention.Line.RoundHeading).Round
            ?? ownRound;
        if (unit is not null && label.Owner != Owner.Round)
            return null;
        ReportedNumber? number = numbers.Read(mention.Number, label.Unit == ReportUnits.Count);
        string? doubt = mention.Doubt
            ?? (
                mention.Scope.IsUnclear || (round is null && label.Owner == Owner.Round)
                    ? "It is not clear which round or unit it is for."
                : factor is null ? "Its unit does not show which figure it is."
                : number is null ? "Its mark may be decimal, or may group thousands."
                : label.Unit == ReportUnits.Percent && mention.Unit is null && number.Value is > 0 and < 1
                    ? "It has no unit, and may be a fraction or a percentage."
                : null
            );
        string subject = label.Owner switch
        {
            Owner.Project => "project",
            Owner.Standard => $"standard:{label.Standard}",
            _ => $"round:{round ?? "?"}{(unit is null ? "" : $"/unit:{unit}")}",
        };
        string quote = mention.Quote[..Math.Min(mention.Quote.Length, LongestQuote)];
        return new FiledFigure(
            subject,
            label.Name,
            $"{mention.Number} {mention.Unit}".TrimEnd(),
            _file,
            mention.Line.Page,
            quote
        )
        {
            Number = doubt is null
                ? new ReportedNumber(
                    (label.IsDeduction ? Math.Abs(number!.Value) : number!.Value) * factor!.Value,
                    number.Rounding * factor.Value
                )
                : null,
            Doubt = doubt,
            Round = round,
        };
    }

    /// <summary>One label may name a change in carbon and the same change in CO₂, which only their units tell apart.</summary>
    private static (ReportLabel Label, double? Factor) LabelOf(Mention mention)
    {
        string? inHeading =
            ReportLabels.InBrackets(mention.Line.Heading) is { } aside && ReportUnits.IsOne(aside) ? aside : null;
        var labels = mention
            .Labels.DistinctBy(label => (label.Name, label.Owner == Owner.Standard ? label.Standard : ""))
            .ToList();
        string? unit = mention.Unit
            ?? (
                labels.Exists(label =>
                    label.Unit is ReportUnits.Carbon or ReportUnits.Dioxide
                    || ReportUnits.Factor(label.Unit, inHeading ?? "") is not null
                )
                    ? inHeading
                    : null
            );
        var fitting = labels.FindAll(label => unit is null || ReportUnits.Factor(label.Unit, unit) is not null);
        if (fitting.Count > 1 && unit is not null && ReportUnits.IsBareTonnes(unit))
            fitting.RemoveAll(label => label.Unit == ReportUnits.Dioxide);
        return fitting is [var only]
            ? (only, unit is null ? 1 : ReportUnits.Factor(only.Unit, unit))
            : (labels[0], null);
    }
}
