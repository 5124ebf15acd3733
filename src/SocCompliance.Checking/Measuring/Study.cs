using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>What the parcels of one cohort share.</summary>
internal sealed record Enrolment(bool IsBaseline, int? Year);

/// <summary>A submission with the measurements that standards share. Each is made once, and none changes afterwards.</summary>
internal sealed class Study
{
    private readonly Lazy<bool> _idsRestart;
    private readonly Lazy<Sites> _sites;
    private readonly Lazy<SampleRow[]> _rows;
    private readonly Lazy<TrainingData> _training;

    public Study(
        Submission submission,
        Thresholds thresholds,
        IReadOnlyDictionary<string, ReportedFigures> reported,
        ProgressReport progress
    )
    {
        (Submission, Thresholds, AllReported, Progress) = (submission, thresholds, reported, progress);
        progress("Measuring the samples", null);
        _training = Cores.Ahead(() => new TrainingData(Samples));
        _rows = new Lazy<SampleRow[]>(() => [.. Samples.Select(sample => new SampleRow(sample))]);
        _sites = new Lazy<Sites>(() => new Sites(this, thresholds.SamePlaceM, thresholds.MostSharedPercent));
        _idsRestart = new Lazy<bool>(() => Rounds!.Any(round => round.ReusesMostIds));
        HasBlocks = Samples.Any(sample => sample.Block is not null);
        Rounds = [.. Declaration.Rounds.Select((round, position) => new RoundStudy(this, round, position))];
        AreaHa = submission.Parcels is { Drawn.Count: > 0 } parcels ? parcels.ProjectAreaHa : null;
        Maps = ReadMaps(thresholds.BoundaryToleranceM);
    }

    public Thresholds Thresholds { get; }

    public ProgressReport Progress { get; }

    public Submission Submission { get; }

    /// <summary>By subject: the figures under <c>reported</c>, and those of the filed reports.</summary>
    public IReadOnlyDictionary<string, ReportedFigures> AllReported { get; }

    public Declaration Declaration => Submission.Declaration;

    public bool HasSamples => Submission.Samples is not null;

    public bool HasBlocks { get; }

    /// <summary>Empty where there is no table.</summary>
    public IReadOnlyList<Sample> Samples => Submission.Samples?.All ?? [];

    /// <summary>As rules see them. Many rules walk them, so they are made once.</summary>
    public IReadOnlyList<SampleRow> SampleRows => _rows.Value;

    /// <summary>Empty where there is no file.</summary>
    public IReadOnlyList<Parcel> Parcels => Submission.Parcels?.All ?? [];

    /// <summary>Of the project scenario's parcels.</summary>
    public double? AreaHa { get; }

    public TrainingData Training => _training.Value;

    /// <summary>Whether campaigns number their samples afresh: most of some round's ids are another round's, on other dates.</summary>
    public bool IdsRestart => _idsRestart.Value;

    public Sites Sites => _sites.Value;

    /// <summary>By target date.</summary>
    public IReadOnlyList<RoundStudy> Rounds { get; }

    /// <summary>Of the rounds that have one, in their order.</summary>
    public IReadOnlyList<RoundMap> Maps { get; }

    public IEnumerable<SampleRow> RowsOf(IEnumerable<Sample> samples) =>
        samples.Select(sample => _rows.Value[sample.Index]);

    /// <summary>With overlaps counted once.</summary>
    public double AreaOf(ParcelGroup parcels) => Submission.Parcels?.AreaHa(parcels.Members) ?? 0;

    /// <summary>Null unless every parcel of the stratum's scenario names its own: else some of its land may be in those.</summary>
    public double? ParcelsHaOf(Stratum stratum)
    {
        var parcels = Submission.Parcels?.Drawn.Where(parcel => parcel.IsBaseline == stratum.IsBaseline).ToList() ?? [];
        return parcels.Count == 0 || parcels.Exists(parcel => parcel.Stratum is null)
            ? null
            : Submission.Parcels!.AreaHa(parcels.Where(parcel => parcel.Stratum == stratum.Id));
    }

    /// <summary>By default, the year in which the project starts.</summary>
    public int? EnrolmentYear(Parcel parcel) => parcel.EnrolmentYear ?? Declaration.Project.StartDate?.Year;

    public Enrolment EnrolmentOf(Parcel parcel) => new(parcel.IsBaseline, EnrolmentYear(parcel));

    public RoundStudy? Round(string? id) => Rounds.FirstOrDefault(round => round.Id == id);

    public ReportedFigures Reported(string subject) => AllReported.GetValueOrDefault(subject, ReportedFigures.None);

    private List<RoundMap> ReadMaps(double toleranceM)
    {
        var maps = new List<RoundMap>();
        foreach (RoundStudy round in Rounds)
        {
            if (Submission.Maps[round.Id].Prediction is not { } file)
                continue;
            maps.Add(
                new RoundMap(
                    this,
                    round,
                    file,
                    maps.Find(map => map.File.Grid.IsSameAs(file.Grid))?.Overlay ?? new Overlay(file.Grid, toleranceM)
                )
            );
        }

        return maps;
    }
}
