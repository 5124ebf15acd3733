using SocCompliance.Checking.Calculators.PlotStocks;
using SocCompliance.Checking.Measuring;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Claims;

/// <summary>What becomes of a sample when the cores are set against a claim.</summary>
internal enum SampleUse
{
    Project,
    Control,
    NoRound,
    OffTheLand,
    FromAnotherTime,
    ListedAgain,
    NoStock,
}

/// <summary>Every round's visits, on the project's land and at the control sites. A sample's place outranks its labels.</summary>
internal sealed class Visits
{
    private readonly Study _study;
    private readonly SampleUse[] _uses;
    private readonly Dictionary<RoundStudy, ILookup<SampleUse, Visit>> _ofRounds = [];

    /// <summary>With one round there is no change, and no sample is looked at.</summary>
    public Visits(Study study)
    {
        _study = study;
        IReadOnlyList<RoundStudy> rounds = study.Rounds.Count > 1 ? study.Rounds : [];
        _uses = new SampleUse[rounds.Count == 0 ? 0 : study.Samples.Count];
        Array.Fill(_uses, SampleUse.NoRound);

        var plots = new Lazy<Plots>(() => new Plots(study));
        var taken = new HashSet<Core>();
        foreach (RoundStudy round in rounds)
        {
            List<Sample> own = [.. round.Samples.Where(sample => sample.RoundId is not null)];
            foreach (Sample sample in own)
                _uses[sample.Index] = taken.Contains(CoreOf(sample)) ? SampleUse.ListedAgain : Classify(sample, round);
            taken.UnionWith(own.Where(sample => sample.DateOrMonth is not null).Select(CoreOf));
            _ofRounds[round] = Gather(round, own, plots);
        }

        CoredRounds = [.. rounds.Where(round => OnProjectLand(round).Any())];
    }

    /// <summary>Those with a stock measured on the project's land.</summary>
    public IReadOnlyList<RoundStudy> CoredRounds { get; }

    public IEnumerable<Visit> OnProjectLand(RoundStudy round) => _ofRounds[round][SampleUse.Project];

    public IEnumerable<Visit> AtControlSites(RoundStudy round) => _ofRounds[round][SampleUse.Control];

    public SampleUse UseOf(Sample sample) => _uses[sample.Index];

    private ILookup<SampleUse, Visit> Gather(RoundStudy round, List<Sample> samples, Lazy<Plots> plots)
    {
        List<Visit> visits =
        [
            .. samples
                .Where(sample => UseOf(sample) is SampleUse.Project or SampleUse.Control)
                .GroupBy(_study.Sites.Of)
                .Select(site => new Visit(_study, round, [.. site], plots)),
        ];
        foreach (Sample sample in visits.Where(visit => visit.Stock is null).SelectMany(visit => visit.Samples))
            _uses[sample.Index] = SampleUse.NoStock;
        return visits.ToLookup(visit => UseOf(visit.First));
    }

    private SampleUse Classify(Sample sample, RoundStudy round)
    {
        if (round.IsFromAnotherTime(sample))
            return SampleUse.FromAnotherTime;
        if (sample.Parcel is { } parcel)
            return parcel.IsBaseline ? SampleUse.Control : SampleUse.Project;
        if (sample.IsBaseline || _study.Declaration.Strata.Any(each => each.IsBaseline && each.Id == sample.Stratum))
            return SampleUse.Control;
        return sample.CanBePlacedInParcels ? SampleUse.OffTheLand : SampleUse.Project;
    }

    private Core CoreOf(Sample sample) => new(_study.Sites.Of(sample), sample.DateOrMonth);

    /// <summary>A site is cored once on a day, whatever ids and rounds its rows are given.</summary>
    private sealed record Core(string Site, DateOnly? Day);
}
