using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Claims.Doubts;

/// <summary>Whether the maps that earn a claim are those that were tested, and cover the land that they should.</summary>
internal sealed class MapsCompared(Study study, Claim claim)
{
    private const string Stock = "t C/ha";
    private const int Probes = 2000;

    private readonly Estimate? _overTested = Shift(claim, (map, sample) => map.ValueAt(sample) - sample.Predicted);
    private readonly Estimate? _offSamples = Shift(claim, (map, sample) =>
        map.ValueAround(sample) - map.ValueAt(sample)
    );

    [FromData(
        "maps and predictions in both rounds, for the rise of the map above the tested predictions",
        Unit = Stock
    )]
    public double? MapOverTested => _overTested?.Value;

    [FromData("the chance of so great a rise, if each map were the tested model")]
    public double? ChanceOverTested => _overTested?.ChanceOfSoHigh(0);

    [FromData("maps in both rounds, for the rise of the pixels around the samples above those at them", Unit = Stock)]
    public double? MapOffSamples => _offSamples?.Value;

    [FromData("the chance of so great a rise, if the sampled pixels were like any others")]
    public double? ChanceOffSamples => _offSamples?.ChanceOfSoHigh(0);

    [FromData("maps in both rounds, for the revisited sites that lie on blank pixels")]
    public IEnumerable<SampleRow> UnmappedSites =>
        study.RowsOf(Revisited(isMapped: false).Select(site => site.Latest.First));

    [FromData("revisited sites on blank pixels, for their mean change", Unit = Stock)]
    public double? UnmappedChange => ChangeAt(isMapped: false)?.Value;

    [FromData(
        "revisited sites on and off the maps, for how much the mean change rises without the latter",
        Unit = Stock
    )]
    public double? UnmappedGain =>
        field ??=
            ChangeAt(isMapped: true)?.Value
            - Descriptive.Mean(Revisited(isMapped: true).Concat(Revisited(isMapped: false)).Known(site => site.Change));

    [FromData("the chance that the sites on blank pixels do so much worse, if the blanks fell at random")]
    public double? ChanceUnmapped =>
        field ??= ChangeAt(isMapped: true) is { } mapped
            ? ChangeAt(isMapped: false)?.Minus(mapped).ChanceOfSoLow(0)
            : null;

    [FromData("the parcels and the exclusions, for the area of the project that is excluded")]
    public double? ExcludedHa => field ??= FindExcludedHa();

    [FromData("the exclusions, for the part of the claim that lies on them")]
    public double? ExcludedTCO2e
    {
        get
        {
            var (before, after) = (claim.Period?.From.Map?.OnExclusions, claim.Period?.To.Map?.OnExclusions);
            double mappedTC = after?.Tonnes - before?.Tonnes ?? 0;
            double mappedHa = before is null ? 0 : after?.AreaHa ?? 0;

            // Where no map has a value, the mean of the other land stands in.
            return ExcludedHa is { } excludedHa
                ? claim.Terms.Co2PerC * (mappedTC + claim.ClaimedChange * Math.Max(0, excludedHa - mappedHa))
                : null;
        }
    }

    private static Estimate? Shift(Claim claim, Func<RoundMap, Sample, double?> difference) =>
        claim.Period is { From.Map: not null, To.Map: not null }
            ? claim.Cores?.ChangeWhereKnown(tract =>
                tract.Values(visit =>
                    visit.Round.Map is { } map
                        ? Descriptive.Mean(visit.Samples.Known(sample => difference(map, sample)))
                        : null
                )
            )
            : null;

    private IEnumerable<SitePair> Revisited(bool isMapped) =>
        claim is { Period: { From.Map: not null, To.Map: { } map }, Cores: { } cores }
            ? cores.Sites.Where(site =>
                site is { IsRevisited: true, After.First: { IsValidation: true, Place: not null } sample }
                && map.ValueAt(sample) is not null == isMapped
            )
            : [];

    private Estimate? ChangeAt(bool isMapped) => Estimate.OfMean(Revisited(isMapped).Known(site => site.Change));

    private double? FindExcludedHa()
    {
        if ((study.Submission.Parcels, study.Submission.Exclusions) is not ({ } parcels, { } exclusions))
            return null;
        var land = parcels.Drawn.Where(parcel => !parcel.IsBaseline);
        List<GeoPoint> probes = LandProbes.Over(
            [.. land.Select(parcel => (parcel.Shape!, parcels.AreaHa(parcel)))],
            Probes
        );
        return study.AreaHa * Descriptive.Mean(probes.Select(probe => exclusions.Holding(probe).Length > 0 ? 1.0 : 0));
    }
}
