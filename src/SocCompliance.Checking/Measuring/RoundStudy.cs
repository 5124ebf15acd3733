using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>One round's samples, and the statistics of each subject in it.</summary>
internal sealed class RoundStudy
{
    private readonly Study _study;
    private readonly SamplesById _byId;
    private readonly Lazy<DateOnly?> _day;
    private readonly Lazy<NearSample?[]> _nearestAtSameDepth;
    private readonly Lazy<IReadOnlyDictionary<Sample, BlockOverlap>> _overlapsAtSameDepth;

    public RoundStudy(Study study, Round declared, int position)
    {
        (_study, Declared, Position) = (study, declared, position);
        Samples = study.Samples.Only(sample =>
            sample.RoundId == Id || (sample.RoundId is null && !sample.IsValidation)
        );
        Validation = Samples.Only(sample => sample.IsValidation);
        _byId = new SamplesById(Samples);
        _day = new Lazy<DateOnly?>(() => MiddleDay(Validation) ?? MedianDay ?? declared.TargetDate);
        _overlapsAtSameDepth = new(() => BlockOverlap.Within(ByDepth(), sample => sample.Id));
        HasPredictions = Validation.Any(sample => sample.Predicted is not null);
        _nearestAtSameDepth = Metrics.Cores.Ahead(FindNearestAtSameDepth);
        bool hasFolds =
            declared.IsLeaveOneOut
            || declared.IsKFold
            || (declared.Method is null && Validation.Any(sample => sample.Fold is not null));
        Folds = hasFolds ? new Folds(Validation, declared.IsLeaveOneOut) : null;

        // Before the project acts, its land and the control sites are one population.
        IReadOnlyList<Sample> project = Validation.Only(sample => position == 0 || !sample.IsBaseline);
        var whole = Metrics.Cores.Ahead(() => Test(Subject, project));
        Baseline = position == 0 ? null : Test(SubjectNames.Baseline(Id), Validation.Only(sample => sample.IsBaseline));
        var byUnit = project.ToLookup(sample => sample.Unit);
        Units = study.Declaration.Units.ToDictionary(
            unit => unit.Id,
            unit => Test(SubjectNames.Unit(Id, unit.Id), [.. byUnit[unit.Id]])
        );
        Whole = whole.Value;
        if (study.Submission.FieldMeans.TryGetValue(Id, out var fieldMeans))
            Fields = new RoundFields(study, this, fieldMeans);
    }

    public Round Declared { get; }

    /// <summary>From 0, by target date.</summary>
    public int Position { get; }

    public string Id => Declared.Id;

    public string Subject => SubjectNames.Round(Id);

    /// <summary>Of every role and scenario, with the calibration samples that belong to every round.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>Of both scenarios.</summary>
    public IReadOnlyList<Sample> Validation { get; }

    public bool HasPredictions { get; }

    /// <summary>Null unless it is a cross-validation.</summary>
    public Folds? Folds { get; }

    public TestedSamples Whole { get; }

    /// <summary>Null in the first round, which pools the scenarios.</summary>
    public TestedSamples? Baseline { get; }

    public IReadOnlyDictionary<string, TestedSamples> Units { get; }

    /// <summary>The whole round, its control sites, and its units where it has several.</summary>
    public IEnumerable<TestedSamples> AllTested =>
        new[] { Whole, Baseline }.OfType<TestedSamples>().Concat(Units.Count > 1 ? Units.Values : []);

    /// <summary>The dates of the samples that name this round, ascending.</summary>
    public IReadOnlyList<DateOnly> Days =>
        field ??= [
            .. Samples
                .Where(sample => sample.RoundId is not null)
                .Select(sample => sample.Date)
                .OfType<DateOnly>()
                .Order(),
        ];

    /// <summary>Of an even count, the earlier of the middle two.</summary>
    public DateOnly? MedianDay => Days.Count == 0 ? null : Days[(Days.Count - 1) / 2];

    /// <summary>When the soil was as the round found it: the middle day of its tested cores, or of all, or its target date.</summary>
    public DateOnly? Day => _day.Value;

    public Maps.RoundMap? Map => _study.Maps.FirstOrDefault(map => map.Round == this);

    /// <summary>Null unless the round files its map's mean for each field.</summary>
    public RoundFields? Fields { get; }

    /// <summary>On the project's parcels, by the map alone.</summary>
    public AreaStock? MapStock => Map?.StockOf(Subject);

    /// <summary>From its validation samples to the nearest sample that trained the model.</summary>
    public double? MinSeparationM => _study.Training.LeastDistanceM(Validation);

    public IEnumerable<RoundStudy> Earlier => _study.Rounds.Take(Position);

    public IEnumerable<RoundStudy> Later => _study.Rounds.Skip(Position + 1);

    public IEnumerable<Parcel> Parcels => _study.Parcels.Where(Has);

    /// <summary>Whether it is enrolled by the round's year. The first year's are also in a round before the project's start.</summary>
    public bool Has(Parcel parcel) =>
        !(parcel.EnrolmentYear > Declared.TargetDate?.Year)
        || parcel.EnrolmentYear == _study.Declaration.Project.StartDate?.Year;

    /// <summary>Whether it trains the model, and was taken too long before or after the round to say anything of it.</summary>
    public bool IsFromAnotherTime(Sample sample) =>
        !sample.IsValidation
        && Math.Abs(sample.DateOrMonth?.DayNumber - Day?.DayNumber ?? 0) > _study.Thresholds.MostDaysFromRound;

    public bool ReusesMostIds =>
        2
            * Validation.Count(sample =>
                Earlier
                    .SelectMany(round => round.WithId(sample.Id))
                    .Any(other => other.DateOrMonth < sample.DateOrMonth)
            )
        > Validation.Count;

    public IEnumerable<Sample> WithId(string id) => _byId[id];

    /// <summary>Among the round's samples that are no part of the same one.</summary>
    public NearSample? NearestAtSameDepth(Sample sample) => _nearestAtSameDepth.Value[sample.Index];

    /// <summary>For a block, among the round's samples with another id.</summary>
    public BlockOverlap? OverlapAtSameDepth(Sample sample) => _overlapsAtSameDepth.Value.GetValueOrDefault(sample);

    private static DateOnly? MiddleDay(IEnumerable<Sample> samples) =>
        Descriptive.Median(samples.Known(sample => sample.DateOrMonth?.DayNumber)) is { } day
            ? DateOnly.FromDayNumber((int)day)
            : null;

    private NearSample?[] FindNearestAtSameDepth()
    {
        var nearest = new NearSample?[_study.Samples.Count];
        foreach (var depth in ByDepth())
            new Neighbours(depth, PlaceLabel).FillNearest(nearest);
        return nearest;
    }

    /// <summary>With no model to test, the cores of one named site are its parts, and may share its position.</summary>
    private string PlaceLabel(Sample sample) => HasPredictions ? sample.Id : sample.Site ?? sample.Id;

    /// <summary>Training cores of other years are apart: the soil at a place may be cored again.</summary>
    private IEnumerable<IEnumerable<Sample>> ByDepth() =>
        Samples.GroupBy(sample => new Depth(
            sample.TopCm ?? -1,
            sample.BottomCm ?? -1,
            IsFromAnotherTime(sample) ? sample.DateOrMonth!.Value.Year : 0
        ));

    private TestedSamples Test(string subject, IReadOnlyList<Sample> samples) =>
        new(
            subject,
            samples,
            HasPredictions,
            Folds is { IsLeaveOneOut: false },
            _study.Declaration.Model.PredictionUnit
        );

    private readonly record struct Depth(double TopCm, double BottomCm, int OtherYear);
}
