using SocCompliance.Checking.Documents;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.FiledReports;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A reported figure, and the range that other reported figures allow for it given their rounding.</summary>
internal sealed class Relation : DeclaredRow
{
    private readonly ReportedNumber _reported;
    private readonly IEnumerable<Slip> _slips;

    private Relation(string name, ReportedNumber reported, string from, List<double> corners, IEnumerable<Slip> slips)
        : base(name) =>
        (_reported, From, Lowest, Highest, _slips) = (reported, from, corners.Min(), corners.Max(), slips);

    public override Location Location => Source?.Locate() ?? base.Location;

    /// <summary>Null where the figure stands under <c>reported</c>.</summary>
    public FiledFigure? Source { get; private init; }

    [Declared("the side of that range, lower or higher, on which the figure claims less")]
    public string CautiousSide { get; private set; } = "none";

    [Declared("the reported value")]
    public double Reported => _reported.Value;

    [Declared("half a unit of its last digit")]
    public double Rounding => _reported.Rounding;

    [Declared("the figures from which it follows")]
    public string From { get; }

    [Declared("the least value that they allow")]
    public double Lowest { get; }

    [Declared("the greatest value that they allow")]
    public double Highest { get; }

    [Declared("a known slip that gives the reported value, as the end of a sentence")]
    public string Slip =>
        _slips.FirstOrDefault(slip =>
            slip.Value is { } factor
            && _reported.Highest >= Math.Min(factor * Lowest, factor * Highest)
            && _reported.Lowest <= Math.Max(factor * Lowest, factor * Highest)
        )
            is { } fitting
            ? $" ({fitting.Words})"
            : "";

    /// <summary>Of a figure in a filed report, and the range that the report's other figures give it.</summary>
    public static Relation Of(FiledFigure figure, string from, ReportedNumber range) =>
        new(figure.Name, figure.Number!, from, [range.Lowest, range.Highest], []) { Source = figure };

    public Relation Cautious(string side)
    {
        var copy = (Relation)MemberwiseClone();
        copy.CautiousSide = side;
        return copy;
    }

    /// <summary>Nothing where one of the figures is not reported.</summary>
    /// <param name="reported">The subject's figures.</param>
    /// <param name="name">The figure that follows from the others.</param>
    /// <param name="from">Those others, in words.</param>
    /// <param name="inputs">Their values; the formula must rise or fall steadily with each.</param>
    /// <param name="formula">The figure from the inputs.</param>
    /// <param name="slips">The factors by which known mistakes would change it.</param>
    public static IEnumerable<Relation> Of(
        ReportedFigures reported,
        string name,
        string from,
        ReportedNumber?[] inputs,
        Func<double[], double> formula,
        params Slip[] slips
    )
    {
        if (reported[name] is not { } figure || inputs.Contains(null))
            return [];
        var corners = Enumerable
            .Range(0, 1 << inputs.Length)
            .Select(corner =>
                formula([.. inputs.Select((input, i) => (corner >> i & 1) == 0 ? input!.Lowest : input!.Highest)])
            )
            .ToList();
        return corners.TrueForAll(double.IsFinite)
            ? [new Relation(name, figure, from, corners, slips) { Source = reported.SourceOf(name) }]
            : [];
    }
}
