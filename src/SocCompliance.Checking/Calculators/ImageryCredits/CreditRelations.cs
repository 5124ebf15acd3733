using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>How the lines of a reported credit statement follow from each other, for where the data cannot give them.</summary>
internal sealed class CreditRelations(Credits credits)
{
    private readonly Study _study = credits.Study;

    public IEnumerable<Relation> Of(string subject, ReportedFigures reported) =>
        subject == credits.Subject ? OfStatement(reported).Select(WithCaution) : OfMape(reported);

    /// <summary>To claim less, or to hold more back, is allowed.</summary>
    private static Relation WithCaution(Relation line) =>
        line.Cautious(line.Id is "uncertaintyTCO2e" or "bufferTCO2e" ? "higher" : "lower");

    private IEnumerable<Relation> OfStatement(ReportedFigures reported)
    {
        if (_study.Rounds is not [_, .., var last])
            return Split(reported);
        var totals = _study
            .Rounds.Select(round =>
                TotalOf(round) is { } total
                    ? total with
                    {
                        Value = total.Value - round.Declared.AmendmentDeductionTC,
                    }
                    : null
            )
            .ToList();
        var (gain, source) = totals.Contains(null)
            ? (
                reported["grossTCO2e"] is { } gross
                    ? new ReportedNumber(
                        gross.Value / CreditStatement.CarbonDioxidePerCarbon,
                        gross.Rounding / CreditStatement.CarbonDioxidePerCarbon
                    )
                    : null,
                "the gross change"
            )
            : (
                totals[..^1].MaxBy(total => total!.Value) is { } peak
                    ? new ReportedNumber(totals[^1]!.Value - peak.Value, totals[^1]!.Rounding + peak.Rounding)
                    : null,
                "the total stocks"
            );
        ReportedNumber? mape = Exact(credits.OtherUncertaintyPercent)
            ?? _study.Reported(last.Subject)["finalMapePercent"]
            ?? Exact(credits.FinalMapeOf(last))
            ?? FinalMape(_study.Reported(last.Subject));
        ReportedNumber? leakage = reported["leakageTCO2e"] ?? Exact(credits.LeakageTCO2e);

        // An unknown MAPE leaves its lines without a relation. An unknown deduction counts as 0, which gives the most that can be claimed.
        CreditStatement Statement(double[] x) =>
            new(x[0], mape is null ? null : x[1], x[2], credits.EmissionsTCO2e ?? 0, credits.BufferShare);
        return Credits
            .Lines.Where(line =>
                line.Name != "leakageTCO2e"
                && (reported["creditableTCO2e"] is null || line.Name is not ("bufferTCO2e" or "tradeableTCO2e"))
            )
            .SelectMany(line =>
                Relation.Of(
                    reported,
                    line.Name,
                    line.RestsOnMape ? $"{source}, the MAPE and the deductions" : source,
                    [gain, mape ?? Exact(0), leakage ?? Exact(0)],
                    x => line.Value(Statement(x)) ?? double.NaN,
                    UncertaintySlips(line.Value, Statement, gain, mape, leakage)
                )
            )
            .Concat(Split(reported));
    }

    /// <summary>A round's final MAPE is one of its other two.</summary>
    private IEnumerable<Relation> OfMape(ReportedFigures reported) =>
        Relation.Of(
            reported,
            "finalMapePercent",
            "the MAPE and its resampled quantile",
            [reported["mape90Percent"] is null ? null : FinalMape(reported)],
            x => x[0]
        );

    private static ReportedNumber? Exact(double? value) => value is { } number ? new ReportedNumber(number, 0) : null;

    private static Slip[] UncertaintySlips(
        Func<CreditStatement, double?> line,
        Func<double[], CreditStatement> statement,
        ReportedNumber? gain,
        ReportedNumber? mape,
        ReportedNumber? leakage
    )
    {
        double? With(double factor) =>
            line(statement([gain?.Value ?? 0, (mape?.Value ?? 0) * factor, leakage?.Value ?? 0]));
        return
        [
            new(With(0) / With(1), "it leaves out the uncertainty"),
            new(With(100) / With(1), $"for the MAPE, {Slip.Fraction}"),
        ];
    }

    private IEnumerable<Relation> Split(ReportedFigures reported) =>
        [
            .. Relation.Of(
                reported,
                "bufferTCO2e",
                "the creditable total and its share",
                [reported["creditableTCO2e"]],
                x => Math.Max(0, x[0]) * credits.BufferShare
            ),
            .. Relation.Of(
                reported,
                "tradeableTCO2e",
                "the creditable total and its share",
                [reported["creditableTCO2e"]],
                x => Math.Max(0, x[0]) * (1 - credits.BufferShare)
            ),
        ];

    private ReportedNumber? TotalOf(RoundStudy round) =>
        _study.Reported(round.Subject)["totalStock"]
        ?? Exact(
            (round.MapStock ?? round.Fields?.Stocks.FirstOrDefault(stock => stock.Subject == round.Subject))?.Total
        );

    /// <summary>Spans both figures where their rounding leaves the choice between them open.</summary>
    private ReportedNumber? FinalMape(ReportedFigures round)
    {
        if ((round["mapePercent"], round["mape90Percent"]) is not ({ } mape, { } high))
            return round["mapePercent"];
        int[] sides = [-1, 1];
        var ends = sides
            .SelectMany(
                _ => sides,
                (a, b) => credits.FinalMape(mape.Value + a * mape.Rounding, high.Value + b * high.Rounding)!.Value
            )
            .ToList();
        return new ReportedNumber((ends.Min() + ends.Max()) / 2, (ends.Max() - ends.Min()) / 2);
    }
}
