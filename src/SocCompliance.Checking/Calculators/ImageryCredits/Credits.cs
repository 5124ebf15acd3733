using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>One line of a credit statement, under its metric's name.</summary>
internal sealed record StatementLine(string Name, bool RestsOnMape, Func<CreditStatement, double?> Value);

/// <summary>The credit statement, from the rounds' maps or field means.</summary>
internal sealed class Credits
{
    private readonly Arguments _arguments;
    private readonly Dictionary<RoundStudy, double?> _resampledMapes;

    public Credits(Assignment assignment)
    {
        (Study, JsonSection section, Subject, _, _arguments) = assignment;
        (OtherUncertaintyPercent, EmissionsTCO2e) = (
            section.Number("uncertaintyPercent"),
            section.Number("emissionsTCO2e") ?? FiledEmissions(Study)
        );
        LeakageTCO2e = section
            .Items("crops")
            .Aggregate(section["crops"].Exists ? 0 : (double?)null, (sum, crop) => sum + LeakageOf(crop));
        _resampledMapes = Study.Rounds.ToDictionary(
            round => round,
            round => Resample(round, section["mapeResampling"].Number("omitPercent"))
        );
        if (Study.Rounds is not [_, .., var last])
            return;

        var comparable = new ComparableTotals(Study);
        var totals = comparable
            .OfEveryRound()
            ?.Zip(Study.Rounds, (total, round) => total - round.Declared.AmendmentDeductionTC)
            .ToList();
        double? gain = totals is null ? null : totals[^1] - totals[..^1].Max();
        // With no crops and no stated leakage, the credits are the most that there could be.
        Statement = new CreditStatement(
            gain,
            OtherUncertaintyPercent ?? FinalMapeOf(last),
            LeakageTCO2e ?? Study.Reported(Subject)["leakageTCO2e"]?.Value ?? 0,
            EmissionsTCO2e,
            BufferShare
        );
        RestOnFieldMeans = comparable.AreDeclared;
    }

    public static IReadOnlyList<StatementLine> Lines { get; } =
    [
        new("grossTCO2e", false, statement => statement.Gross),
        new("uncertaintyTCO2e", true, statement => statement.Uncertainty),
        new("netTCO2e", true, statement => statement.Net),
        new("leakageTCO2e", false, statement => statement.Leakage),
        new("creditableTCO2e", true, statement => statement.Creditable),
        new("bufferTCO2e", true, statement => statement.Buffer),
        new("tradeableTCO2e", true, statement => statement.Tradeable),
    ];

    public Study Study { get; }

    public string Subject { get; }

    /// <summary>Null with fewer than two rounds.</summary>
    public CreditStatement? Statement { get; }

    public bool RestOnFieldMeans { get; }

    /// <summary>Declared in place of the MAPE.</summary>
    public double? OtherUncertaintyPercent { get; }

    public double? EmissionsTCO2e { get; }

    public double? LeakageTCO2e { get; }

    public double BufferShare => _arguments[ImageryCreditsCalculator.BufferShare];

    /// <summary>The MAPE itself if it is stable under resampling, and else its resampled quantile.</summary>
    public double? FinalMape(double mape, double? resampled) =>
        resampled <= mape * _arguments[ImageryCreditsCalculator.StableRatio] ? mape : resampled;

    public double? FinalMapeOf(RoundStudy round) =>
        round.Whole.Statistics.MapePercent is { } mape ? FinalMape(mape, _resampledMapes[round]) : null;

    public IEnumerable<Figure> Figures()
    {
        foreach (RoundStudy round in Study.Rounds)
        {
            yield return Figure.Of(round.Subject, "mape90Percent", _resampledMapes[round]);
            yield return Figure.Of(round.Subject, "finalMapePercent", FinalMapeOf(round), () =>
                [new(round.Whole.Statistics.MapePercent, "it is the MAPE before resampling")]
            );
        }

        if (Statement is not { } statement)
            yield break;
        // With no crops the leakage is the developer's own figure, and none of ours.
        foreach (StatementLine line in Lines.Where(line => line.Name != "leakageTCO2e" || LeakageTCO2e is not null))
        {
            yield return Figure
                .Of(Subject, line.Name, line.Value(statement), () =>
                    [new(line.Value(statement with { UncertaintyPercent = 0 }), "it leaves out the uncertainty")]
                )
                .Declared(RestOnFieldMeans && line.Name != "leakageTCO2e");
        }
    }

    private static double? FiledEmissions(Study study) =>
        study.Rounds is [.., var last] ? study.Submission.Reports.Of(last.Id, "emissionsTCO2e")?.Number?.Value : null;

    private double? LeakageOf(JsonSection crop) =>
        (
            crop.Number("regionalYield") ?? crop.Number("fiveYearYield"),
            crop.Number("yield"),
            crop.Number("areaHa"),
            crop.Number("emissionsPerTonne")
        )
            is ({ } usual, { } yield, { } areaHa, { } emissions)
            ? CreditStatement.CropLeakage(
                usual,
                yield,
                areaHa,
                emissions,
                _arguments[ImageryCreditsCalculator.KeptShare]
            )
            : null;

    private double? Resample(RoundStudy round, double? omitPercent)
    {
        if (round.Whole.Statistics.MapePercent is null || omitPercent is not { } omitted)
            return null;
        var errors = round.Whole.Comparisons.Select(row =>
            100 * Math.Abs((row.Predicted!.Value - row.Observed) / row.Observed)
        );
        return ResampledMean.Quantile(errors, omitted / 100, _arguments[ImageryCreditsCalculator.Quantile]);
    }
}
