using SocCompliance.Checking.Calculators.EqualSoilMass;
using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>What was cored at each control site.</summary>
internal sealed class ControlCores
{
    private readonly bool _hasSamples;
    private readonly List<string> _rounds;
    private readonly ILookup<Parcel?, string?> _roundsOf;
    private readonly ILookup<Parcel?, double> _firstCarbonOfSite;
    private readonly ILookup<string, double> _firstCarbonOfStratum;

    public ControlCores(Study study)
    {
        List<RoundStudy> cored = EqualMassCores.CoredRounds(study);
        (_hasSamples, _rounds) = (study.HasSamples, cored.ConvertAll(round => round.Id));
        var samples = study.Samples.Where(sample => study.Round(sample.RoundId) is not null);
        _roundsOf = samples.ToLookup(sample => sample.Parcel, sample => sample.RoundId);
        var first = new EqualMassCores(study, [.. cored.Take(1)], null)
            .All.Where(core => core.SocPercent is not null)
            .ToList();
        _firstCarbonOfSite = first.ToLookup(core => core.Sample.Parcel, core => core.SocPercent!.Value);
        _firstCarbonOfStratum = first
            .Where(core => !RemeasuredStrata.IsControl(core.Sample))
            .ToLookup(core => RemeasuredStrata.StratumOf(core.Sample), core => core.SocPercent!.Value);
    }

    /// <summary>Since its first. A site that was never cored misses them all.</summary>
    public int? RoundsMissed(Parcel site) =>
        _hasSamples
            ? _rounds.Skip(Math.Max(0, _rounds.FindIndex(_roundsOf[site].Contains))).Except(_roundsOf[site]).Count()
            : null;

    /// <summary>Whether only the last of several rounds cores it, so that it has no change yet.</summary>
    public bool IsNew(Parcel site) =>
        _rounds.Count > 1 && _rounds.FindIndex(_roundsOf[site].Contains) == _rounds.Count - 1;

    /// <summary>The site's mean carbon content less its stratum's, in the first round, with Welch's variance.</summary>
    public Estimate? SocDifference(Parcel site) =>
        Estimate.OfMean([.. _firstCarbonOfStratum[site.Stratum ?? RemeasuredStrata.Unnamed]]) is { } land
            ? Estimate.OfMean([.. _firstCarbonOfSite[site]])?.Minus(land)
            : null;
}
