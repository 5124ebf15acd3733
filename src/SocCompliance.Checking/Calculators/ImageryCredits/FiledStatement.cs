using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>A round's credit statement as its filed report prints it, worked through from whichever lines it gives.</summary>
internal sealed class FiledStatement(Study study, RoundStudy round) : Fact
{
    // From the methodology's 3.67 to 44/12.
    private static readonly ReportedNumber Co2PerC = new((3.67 + 44.0 / 12) / 2, (3.67 - 44.0 / 12) / 2);
    private static readonly ReportedNumber Nothing = new(0, 0);

    public override string Subject => round.Subject;

    [Declared("lines of the round's filed report that follow from its other lines")]
    public IEnumerable<Relation> StatementLines =>
        [
            .. Line("netStock", "the gross stock and the MAPE", LessMape(Total(round), Mape(round)), "none"),
            .. Line("grossChangeTC", "the gross stocks", StockChange),
            .. Line("netChangeTC", "the stocks and the MAPE", NetChangeFromAbove),
            .. Line("grossTCO2e", "the gross change", Times(GrossChange, Co2PerC)),
            .. Line("netTCO2e", "the net change in carbon", NetFromAbove),
            .. Line("balanceTCO2e", "the net change, the emissions and the leakage", BalanceFromAbove),
            .. Line("creditableTCO2e", "the lines above it", Credits(Balance)),
            .. Line(
                "tradeableTCO2e",
                "the credits less the buffer",
                Credits(Minus(Own("creditableTCO2e") ?? Balance, Own("bufferTCO2e") ?? Nothing))
            ),
        ];

    [Declared("the round's gross stock and the one before, in the filed reports", Unit = "t C")]
    public double? GrossGain => StockChange?.Value;

    [Declared("the change that the round's filed report counts as gain", Unit = "t C")]
    public double? CountedGain => NetChange?.Value;

    [Declared("the MAPE in the round's filed report")]
    public double? FiledMape => Mape(round)?.Value;

    [Declared("the MAPE in the filed report of the round before")]
    public double? EarlierMape => Mape(Previous)?.Value;

    [Declared("the area in the round's filed report")]
    public double? FiledAreaHa => Own("areaHa")?.Value;

    [Declared("the area in the filed report of the round before")]
    public double? EarlierAreaHa => Of(Previous, "areaHa")?.Value;

    private RoundStudy? Previous => round.Earlier.LastOrDefault();

    private ReportedNumber? StockChange => Minus(Total(round), Total(Previous));

    private ReportedNumber? GrossChange => Own("grossChangeTC") ?? StockChange;

    /// <summary>Older reports take the MAPE off each stock, and newer ones off the change.</summary>
    private ReportedNumber? NetChangeFromAbove =>
        Own("netStock") is { } net && Own("grossChangeTC") is null
            ? Minus(net, Of(Previous, "netStock") ?? LessMape(Total(Previous), Mape(Previous)))
        : GrossChange is { Value: < 0 } loss ? loss
        : LessMape(GrossChange, Own("maxMapePercent") ?? Mape(round) ?? Nothing);

    private ReportedNumber? NetChange => Own("netChangeTC") ?? NetChangeFromAbove;

    private ReportedNumber? NetFromAbove =>
        Times(NetChange, Co2PerC) ?? Minus(Own("grossTCO2e"), Own("uncertaintyTCO2e") ?? Nothing);

    /// <summary>A deduction that is not printed counts as 0, which gives the most that can be claimed.</summary>
    private ReportedNumber? BalanceFromAbove =>
        Minus(Minus(Own("netTCO2e") ?? NetFromAbove, Own("emissionsTCO2e") ?? Nothing), Own("leakageTCO2e") ?? Nothing);

    private ReportedNumber? Balance => Own("balanceTCO2e") ?? BalanceFromAbove;

    private static ReportedNumber? Minus(ReportedNumber? from, ReportedNumber? less) =>
        from is null || less is null ? null : new(from.Value - less.Value, from.Rounding + less.Rounding);

    private static ReportedNumber? Times(ReportedNumber? one, ReportedNumber? other) =>
        one is null || other is null
            ? null
            : new(
                one.Value * other.Value,
                (Math.Abs(one.Value) + one.Rounding) * other.Rounding + Math.Abs(other.Value) * one.Rounding
            );

    private static ReportedNumber? LessMape(ReportedNumber? amount, ReportedNumber? mape) =>
        mape is null ? null : Times(amount, new ReportedNumber(1 - mape.Value / 100, mape.Rounding / 100));

    /// <summary>A loss earns none.</summary>
    private static ReportedNumber? Credits(ReportedNumber? balance) => balance is { Value: < 0 } ? Nothing : balance;

    private ReportedNumber? Total(RoundStudy? of) => Of(of, "totalStock");

    private ReportedNumber? Mape(RoundStudy? of) => Of(of, "finalMapePercent") ?? Of(of, "mapePercent");

    private ReportedNumber? Own(string name) => Of(round, name);

    private ReportedNumber? Of(RoundStudy? of, string name) =>
        of is null ? null : study.Submission.Reports.Of(of.Id, name)?.Number;

    private IEnumerable<Relation> Line(string name, string from, ReportedNumber? range, string cautious = "lower") =>
        range is not null && study.Submission.Reports.Of(round.Id, name) is { } figure
            ? [Relation.Of(figure, from, range).Cautious(cautious)]
            : [];
}
