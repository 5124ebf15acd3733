using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>How a round's samples stand to each other, and to those of the validations before it.</summary>
internal sealed class RoundSampling
{
    private readonly Study _study;
    private readonly RoundStudy _round;
    private readonly List<RoundStudy> _earlier;
    private readonly HashSet<string> _earlierSites;
    private readonly HashSet<Parcel> _earlierParcels;
    private readonly Dictionary<string, Sample[]> _setsById = [];
    private readonly Dictionary<string, string[]> _strataBySite = [];
    private readonly NearSample?[] _sameDay;
    private readonly Lazy<IReadOnlyDictionary<Sample, BlockOverlap>> _sameDayOverlaps;

    public RoundSampling(Study study, RoundStudy round)
    {
        (_study, _round, _earlier) = (study, round, [.. round.Earlier.Where(earlier => earlier.Declared.IsValidation)]);
        _earlierSites = [.. _earlier.SelectMany(earlier => earlier.Validation).Select(study.Sites.Of)];
        _earlierParcels = [.. _earlier.LastOrDefault()?.Parcels ?? []];
        _setsById.EnsureCapacity(round.Samples.Count);
        _strataBySite.EnsureCapacity(round.Samples.Count);
        foreach (Sample sample in round.Samples)
        {
            // The first of two sets is enough to show every sample one in a set that is not its own.
            if (
                !_setsById.TryAdd(sample.Id, [sample])
                && _setsById[sample.Id] is [var first]
                && !SetOf(first).Equals(SetOf(sample))
            )
                _setsById[sample.Id] = [first, sample];
            string site = study.Sites.Of(sample);
            if (
                sample.Stratum is { } stratum
                && !_strataBySite.TryAdd(site, [stratum])
                && !_strataBySite[site].Contains(stratum)
            )
                _strataBySite[site] = [.. _strataBySite[site], stratum];
        }

        // A core that trained an earlier round's model is no more independent for being listed there.
        _sameDay = new NearSample?[study.Samples.Count];
        var compared = round.Samples.Concat(
            round
                .Earlier.SelectMany(earlier => earlier.Samples)
                .Where(sample => !sample.IsValidation && sample.RoundId is not null)
        );
        var days = compared.Where(sample => sample.Date is not null).GroupBy(sample => sample.Date!.Value.DayNumber);
        foreach (var day in days)
            new Neighbours(day, SetOf).FillNearest(_sameDay);
        _sameDayOverlaps = new(() => BlockOverlap.Within(days, SetOf));
    }

    [Declared("whether a validation comes before this round")]
    public bool FollowsValidation => _earlier.Count > 0;

    [FromData("the samples (files.samples)")]
    public int? OwnSamples => _study.HasSamples ? _round.Samples.Count(sample => sample.RoundId is not null) : null;

    [FromData("whether any sample's geometry is a block")]
    public bool HasBlocks => _study.HasBlocks;

    [FromData("an earlier validation round and its samples")]
    public int? PreviousValidationSamples =>
        _study.HasSamples && _earlier is [.., var previous] ? previous.Validation.Count : null;

    [FromData("the samples (files.samples)")]
    public int? EarlierSites => _study.HasSamples ? _earlierSites.Count : null;

    [FromData("the samples (files.samples)")]
    public int? RevisitedSites =>
        _study.HasSamples ? _round.Validation.Select(_study.Sites.Of).Distinct().Count(_earlierSites.Contains) : null;

    [FromData("the samples (files.samples)")]
    public int? BaselineSamples => _study.HasSamples ? _round.Validation.Count(sample => sample.IsBaseline) : null;

    public bool IsAtEarlierSite(Sample sample) => _earlierSites.Contains(_study.Sites.Of(sample));

    public bool WasEnrolled(Sample sample) => sample.Parcel is not { } parcel || _earlierParcels.Contains(parcel);

    public IReadOnlyList<string> StrataAtSite(Sample sample) =>
        _strataBySite.GetValueOrDefault(_study.Sites.Of(sample)) ?? [];

    public Sample? SameIdInOtherSet(Sample sample) =>
        _setsById[sample.Id] is [var first, var second] ? (SetOf(first).Equals(SetOf(sample)) ? second : first) : null;

    public NearSample? NearestSameDayInOtherSet(Sample sample) => _sameDay[sample.Index];

    public BlockOverlap? SameDayOverlapInOtherSet(Sample block) => _sameDayOverlaps.Value.GetValueOrDefault(block);

    /// <summary>Its role, or for a validation sample its fold.</summary>
    private object SetOf(Sample sample) =>
        !sample.IsValidation ? sample.Role
        : _round.Declared.IsLeaveOneOut ? sample
        : sample.Fold ?? "";
}

internal sealed class VerraSample(Sample sample, RoundSampling sampling) : SampleRow(sample)
{
    [FromData("the row of a sample with the same id and another role or fold")]
    public int? SameIdRow => sampling.SameIdInOtherSet(Sample)?.RowNumber;

    [FromData("the distance to the nearest sample of the same day and another role or fold")]
    public double? SameDayDistanceM => sampling.NearestSameDayInOtherSet(Sample)?.DistanceM;

    [FromData("that sample's id")]
    public string? SameDaySample => sampling.NearestSameDayInOtherSet(Sample)?.Sample.Id;

    [FromData("a block, for the most that it shares with a sample of the same day and another role or fold")]
    public double? SameDaySharedPercent => IsBlock ? sampling.SameDayOverlapInOtherSet(Sample)?.Percent ?? 0 : null;

    [FromData("the sample of the same day that the block shares most with")]
    public string? SameDaySharedWith => IsBlock ? sampling.SameDayOverlapInOtherSet(Sample)?.Sample.Id : null;

    [FromData("the sample's coordinates and the parcels (files.parcels)")]
    public int? HoldingProjectParcels =>
        Sample.CanBePlacedInParcels ? Sample.Holders.Count(parcel => !parcel.IsBaseline) : null;

    [FromData("the sample's coordinates and the parcels (files.parcels)")]
    public int? HoldingBaselineParcels =>
        Sample.CanBePlacedInParcels ? Sample.Holders.Count(parcel => parcel.IsBaseline) : null;

    [FromData("the sample's coordinates and the parcels (files.parcels)")]
    public bool? InOwnScenario =>
        (Sample.IsBaseline ? HoldingBaselineParcels : HoldingProjectParcels) is { } parcels ? parcels > 0 : null;

    [FromData("the strata of the round's samples at this site")]
    public IReadOnlyList<string> StrataAtSite => sampling.StrataAtSite(Sample);

    [FromData("whether the sample's parcel was enrolled at the previous validation")]
    public bool WasEnrolled => sampling.FollowsValidation && sampling.WasEnrolled(Sample);

    [FromData("whether an earlier validation sampled the site")]
    public bool IsAtEarlierSite => sampling.IsAtEarlierSite(Sample);
}
