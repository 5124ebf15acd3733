using SocCompliance.Checking.Results;
using SocCompliance.Formats.Rasters;
using SocCompliance.Metrics;
using SocCompliance.Metrics.Rasters;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring.Maps;

/// <summary>What one pass over a round's map of predictions yields: its valid pixels, its means, and its values at the samples.</summary>
internal sealed class RoundMap
{
    // Beyond a patch that might be spared around a sample, and near enough to be like it.
    private const int AroundPixels = 4;

    private readonly Study _study;
    private readonly (float Least, float Greatest)[] _extremesOfRows;
    private readonly Dictionary<ParcelGroup, PixelMean> _groups;
    private readonly Dictionary<Parcel, PixelMean> _parcels;
    private readonly Dictionary<Sample, IMapMean> _overBlocks;
    private readonly OrderedDictionary<string, AreaStock> _stocks;
    private readonly Dictionary<Sample, float> _atSamples = [];
    private readonly Dictionary<Sample, float> _aroundSamples = [];
    private readonly System.Collections.Concurrent.ConcurrentDictionary<ParcelGroup, PixelRuns> _pixels = new();

    public RoundMap(Study study, RoundStudy round, MapFile map, Overlay overlay)
    {
        (_study, Round, File, Overlay) = (study, round, map, overlay);
        Parcels = new ParcelGroup(round.Parcels);
        (Project, Baseline) = (Parcels.Where(parcel => !parcel.IsBaseline), Parcels.Where(parcel => parcel.IsBaseline));
        var cohorts = Parcels.Members.GroupBy(study.EnrolmentOf).Select(cohort => new ParcelGroup(cohort));
        _groups = cohorts
            .Append(Project)
            .Append(Baseline)
            .Distinct()
            .ToDictionary(group => group, group => new PixelMean(overlay.Centres(group)));
        _parcels = Parcels.Members.ToDictionary(parcel => parcel, parcel => new PixelMean(overlay.Centres(parcel)));
        Sample[] blocks = [.. round.Validation.Where(sample => sample.Block is not null)];
        _overBlocks = blocks.Zip(Cores.Map(blocks, sample => overlay.MeanOver(sample.Block!))).ToDictionary();
        var exclusions = new ParcelGroup(study.Submission.Exclusions?.All ?? []);
        OnExclusions = new PixelMean(
            exclusions.IsEmpty ? PixelRuns.Empty : overlay.Centres(Project).Intersect(overlay.Centres(exclusions))
        );
        _extremesOfRows = new (float, float)[map.Grid.Height];
        Valid = Scan();
        _stocks = MeasureStocks();
    }

    public RoundStudy Round { get; }

    public MapFile File { get; }

    public Overlay Overlay { get; }

    public PixelRuns Valid { get; }

    /// <summary>The round's, of both scenarios.</summary>
    public ParcelGroup Parcels { get; }

    public ParcelGroup Project { get; }

    public ParcelGroup Baseline { get; }

    /// <summary>The project's valid pixels whose centres lie in an exclusion.</summary>
    public PixelMean OnExclusions { get; }

    /// <summary>Of the whole map. Null where it has no valid pixel.</summary>
    public double? LowestPixel => Figure.Finite(_extremesOfRows.Min(row => row.Least));

    public double? HighestPixel => Figure.Finite(_extremesOfRows.Max(row => row.Greatest));

    /// <summary>The share of the round's parcels that valid pixels cover.</summary>
    public double? CoveragePercent =>
        Parcels.IsEmpty ? null : Math.Min(100, 100 * AreaHa(PixelsOf(Parcels)) / _study.AreaOf(Parcels));

    /// <summary>The valid pixels whose centres lie in the parcels.</summary>
    public PixelRuns PixelsOf(ParcelGroup parcels) =>
        _pixels.GetOrAdd(parcels, _ => Valid.Intersect(Overlay.Centres(parcels)));

    public double AreaHa(PixelRuns pixels) => File.Grid.Ground.AreaHa(pixels);

    /// <summary>For a scenario, or one enrolment year of it. Null where it has no valid pixel.</summary>
    public double? MeanStock(ParcelGroup parcels) => _groups[parcels].Mean;

    /// <summary>The pixel under a point, or the mean over a block. Null where no valid pixel is there.</summary>
    public double? ValueAt(Sample sample) =>
        sample.Block is not null ? _overBlocks.GetValueOrDefault(sample)?.Mean
        : _atSamples.TryGetValue(sample, out float value) && !float.IsNaN(value) ? value
        : null;

    /// <summary>The mean of a pixel to the west of a point and one to its east. Null unless both are valid.</summary>
    public double? ValueAround(Sample sample) =>
        _aroundSamples.TryGetValue(sample, out float value) && !float.IsNaN(value) ? value : null;

    /// <summary>Null where that round, scenario or parcel has no valid pixel.</summary>
    public AreaStock? StockOf(string subject) => _stocks.GetValueOrDefault(subject);

    /// <summary>Of the project, the control sites and each parcel.</summary>
    public IEnumerable<AreaStock> Stocks => _stocks.Values;

    private OrderedDictionary<string, AreaStock> MeasureStocks()
    {
        var stocks = new OrderedDictionary<string, AreaStock>();
        Add(Round.Subject, MeanStock(Project), () => _study.AreaOf(Project));
        Add(SubjectNames.Baseline(Round.Id), MeanStock(Baseline), () => _study.AreaOf(Baseline));
        foreach (var (parcel, pixels) in _parcels)
            Add(SubjectNames.Parcel(Round.Id, parcel.Id), pixels.Mean, () => _study.Submission.Parcels!.AreaHa(parcel));
        return stocks;

        void Add(string subject, double? mean, Func<double> areaHa)
        {
            if (mean is { } known && double.IsFinite(known))
                stocks[subject] = new AreaStock(subject, known, known * areaHa());
        }
    }

    private PixelRuns Scan()
    {
        Grid grid = File.Grid;
        var samples = Round
            .Validation.Where(sample => sample.Footprint is { Block: null })
            .Select(sample => (Sample: sample, Pixel: grid.ToPixel(sample.Place!.Value)))
            .Where(entry => entry.Pixel.Column >= 0 && entry.Pixel.Column < grid.Width && entry.Pixel.Row >= 0)
            .ToLookup(entry => (int)entry.Pixel.Row);
        IMapMean[] means = [.. _groups.Values, .. _parcels.Values, .. _overBlocks.Values, OnExclusions];
        var valid = new Run[]?[grid.Height];
        using var cursor = new MapCursor(File);
        for (int top = 0; top < grid.Height; top += File.RowsAtOnce)
        {
            _study.Progress($"Reading {File.Path}", (double)top / grid.Height);
            int count = Math.Min(File.RowsAtOnce, grid.Height - top);
            var rows = new ArraySegment<float>[count];
            for (int i = 0; i < count; i++)
                rows[i] = cursor.Row(top + i);
            Cores.For(count, i =>
            {
                (valid[top + i], float least, float greatest) = Floats.Valid(rows[i]);
                File.RefuseImpossible(top + i, least, greatest);
                _extremesOfRows[top + i] = (least, greatest);
            });
            var band = new PixelRuns(top, valid[top..(top + count)]);
            var reached = Array.FindAll(means, mean => mean.Pixels.Top < band.Bottom && mean.Pixels.Bottom > top);
            Cores.For(reached.Length, i => reached[i].Add(band, rows, grid.Ground));
            foreach (var (sample, (column, row)) in Enumerable.Range(top, count).SelectMany(row => samples[row]))
                Note(sample, rows[(int)row - top], (int)column);
        }

        return new PixelRuns(0, valid);
    }

    private void Note(Sample sample, ArraySegment<float> row, int column)
    {
        _atSamples[sample] = row[column];
        if (column >= AroundPixels && column + AroundPixels < File.Grid.Width)
            _aroundSamples[sample] = (row[column - AroundPixels] + row[column + AroundPixels]) / 2;
    }
}
