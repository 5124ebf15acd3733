using SocCompliance.Rules.Facts;
using SocCompliance.Standards.Common;
using SocCompliance.Standards.Common.Facts;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Standards.Verra;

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
            if (!_setsById.TryAdd(sample.Id, [sample]) && _setsById[sample.Id] is [var first] && !SetOf(first).Equals(SetOf(sample)))
                _setsById[sample.Id] = [first, sample];
            string site = study.Sites.Of(sample);
            if (sample.Stratum is { } stratum && !_strataBySite.TryAdd(site, [stratum]) && !_strataBySite[site].Contains(stratum))
                _strataBySite[site] = [.. _strataBySite[site], stratum];
        }

        // A core that trained an earlier round's model is no more independent for being listed there.
        _sameDay = new NearSample?[study.Samples.Count];
        var compared = round.Samples.Concat(round.Earlier.SelectMany(earlier => earlier.Samples).Where(sample => !sample.IsValidation && sample.RoundId is not null));
        foreach (var day in compared.Where(sample => sample.Date is not null).GroupBy(sample => sample.Date!.Value.DayNumber))
            new Neighbours(day, SetOf).FillNearest(_sameDay);
    }

    [Declared("whether a validation comes before this round")]
    public bool FollowsValidation => _earlier.Count > 0;

    [FromData("the samples (files.samples)")]
    public int? OwnSamples => _study.HasSamples ? _round.Samples.Count(sample => sample.RoundId is not null) : null;

    [FromData("an earlier validation round and its samples")]
    public int? PreviousValidationSamples => _study.HasSamples && _earlier is [.., var previous] ? previous.Validation.Count : null;

    [FromData("the samples (files.samples)")]
    public int? EarlierSites => _study.HasSamples ? _earlierSites.Count : null;

    [FromData("the samples (files.samples)")]
    public int? RevisitedSites => _study.HasSamples ? _round.Validation.Select(_study.Sites.Of).Distinct().Count(_earlierSites.Contains) : null;

    [FromData("the samples (files.samples)")]
    public int? BaselineSamples => _study.HasSamples ? _round.Validation.Count(sample => sample.IsBaseline) : null;

    public bool IsAtEarlierSite(Sample sample) => _earlierSites.Contains(_study.Sites.Of(sample));

    public bool WasEnrolled(Sample sample) => sample.Parcel is not { } parcel || _earlierParcels.Contains(parcel);

    public IReadOnlyList<string> StrataAtSite(Sample sample) => _strataBySite.GetValueOrDefault(_study.Sites.Of(sample)) ?? [];

    public Sample? SameIdInOtherSet(Sample sample) => _setsById[sample.Id] is [var first, var second] ? (SetOf(first).Equals(SetOf(sample)) ? second : first) : null;

    public NearSample? NearestSameDayInOtherSet(Sample sample) => _sameDay[sample.Index];

    /// <summary>Its role, or for a validation sample its fold.</summary>
    private object SetOf(Sample sample) => !sample.IsValidation ? sample.Role : _round.Declared.IsLeaveOneOut ? sample : sample.Fold ?? "";
}

internal sealed class VerraSample(Sample sample, RoundSampling sampling) : SampleRow(sample)
{
    [FromData("the row of a sample with the same id and another role or fold")]
    public int? SameIdRow => sampling.SameIdInOtherSet(Sample)?.RowNumber;

    [FromData("the distance to the nearest sample of the same day and another role or fold")]
    public double? SameDayDistanceM => sampling.NearestSameDayInOtherSet(Sample)?.DistanceM;

    [FromData("that sample's id")]
    public string? SameDaySample => sampling.NearestSameDayInOtherSet(Sample)?.Sample.Id;

    [FromData("the sample's coordinates and the parcels (files.parcels)")]
    public bool? InOwnScenario => Sample.CanBePlacedInParcels ? Sample.Parcel?.IsBaseline == Sample.IsBaseline || Sample.Holders.Any(parcel => parcel.IsBaseline == Sample.IsBaseline) : null;

    [FromData("the strata of the round's samples at this site")]
    public IReadOnlyList<string> StrataAtSite => sampling.StrataAtSite(Sample);

    [FromData("whether the sample's parcel was enrolled at the previous validation")]
    public bool WasEnrolled => sampling.FollowsValidation && sampling.WasEnrolled(Sample);

    [FromData("whether an earlier validation sampled the site")]
    public bool IsAtEarlierSite => sampling.IsAtEarlierSite(Sample);
}
