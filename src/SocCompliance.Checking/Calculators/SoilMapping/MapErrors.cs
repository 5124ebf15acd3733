using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Formats;
using SocCompliance.Formats.Rasters;
using SocCompliance.Metrics.Geostatistics;
using SocCompliance.Metrics.Rasters;
using SocCompliance.Submissions.Maps;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>Some parcels on one round's map.</summary>
internal sealed record MappedArea(RoundMap Map, ParcelGroup Parcels);

/// <summary>Reads the SD maps, once each, for the double sums of all the means whose variance is wanted.</summary>
internal sealed class MapErrors
{
    private readonly Study _study;
    private readonly Dictionary<(MappedArea, MappedArea), LagHistogram> _sums = [];
    private readonly Dictionary<RoundMap, MedianSketch> _medians = [];
    private readonly HashSet<RoundMap> _withGaps = [];

    /// <param name="study">The submission.</param>
    /// <param name="areas">The means whose variance is wanted.</param>
    /// <param name="compared">Two of them whose covariance is wanted too.</param>
    public MapErrors(Study study, IEnumerable<MappedArea> areas, (MappedArea First, MappedArea Last)? compared)
    {
        _study = study;
        var open = areas
            .Distinct()
            .Where(area => SdOf(area.Map) is not null && area.Map.MeanStock(area.Parcels) is not null)
            .ToList();
        while (open is [var first, ..])
        {
            // Two maps are read side by side only where their covariance needs it, which keeps few rows in memory.
            RoundMap? partner =
                compared is var (one, other) && open.Contains(one) && open.Contains(other) && one.Map == first.Map
                    ? other.Map
                    : null;
            partner =
                partner is not null && first.Map.File.Grid.OffsetOf(partner.File.Grid) is not null ? partner : null;
            var together = open.FindAll(area => area.Map == first.Map || area.Map == partner);
            Sum(together, partner is null ? null : compared);
            open.RemoveAll(together.Contains);
        }
    }

    /// <summary>Null where there is no SD map, or it lacks a pixel of the mean: a gap must not count as certainty.</summary>
    public LagHistogram? Of(MappedArea first, MappedArea second) =>
        _withGaps.Contains(first.Map) || _withGaps.Contains(second.Map)
            ? null
            : _sums.GetValueOrDefault((first, second));

    public double? VarianceOfMean(MappedArea area, VariogramModel? model) =>
        model is null ? null : Of(area, area)?.VarianceOfMean(model);

    /// <summary>Over the pixels of the project's mean.</summary>
    public double? MedianSd(RoundMap map) => _withGaps.Contains(map) ? null : _medians.GetValueOrDefault(map)?.Median;

    private MapFile? SdOf(RoundMap map) => _study.Submission.Maps[map.Round.Id].Sd;

    private void Sum(List<MappedArea> areas, (MappedArea First, MappedArea Last)? compared)
    {
        Grid frame = areas[0].Map.File.Grid;
        var readers = areas
            .Select(area => area.Map)
            .Distinct()
            .ToDictionary(map => map, map => new SdReader(SdOf(map)!, frame));
        var fields = areas.ConvertAll(area =>
        {
            var (columns, rows) = frame.OffsetOf(area.Map.File.Grid)!.Value;
            MedianSketch? median = area.Parcels.Equals(area.Map.Project)
                ? _medians[area.Map] = new MedianSketch()
                : null;
            return new ErrorField(area.Map.PixelsOf(area.Parcels).Shift(columns, rows), (row, run) =>
            {
                ReadOnlyMemory<float> values = readers[area.Map].Read(row, run);
                median?.Add(values.Span);
                return values;
            });
        });
        string stage = $"Reading {string.Join(" and ", readers.Keys.Select(map => SdOf(map)!.Path))}";
        LagHistogram[] sums = DoubleSum.Of(
            frame.Ground,
            fields,
            compared is var (first, last) ? (areas.IndexOf(first), areas.IndexOf(last)) : null,
            done => _study.Progress(stage, done)
        );
        for (int i = 0; i < sums.Length; i++)
            _sums[i < areas.Count ? (areas[i], areas[i]) : compared!.Value] = sums[i];
        _withGaps.UnionWith(readers.Where(reader => reader.Value.HasGaps).Select(reader => reader.Key));
        foreach (SdReader reader in readers.Values)
            reader.Dispose();
    }

    /// <summary>An SD map in the columns and rows of another grid with the same pixels.</summary>
    private sealed class SdReader(MapFile map, Grid frame) : IDisposable
    {
        private readonly MapCursor _cursor = new(map);
        private readonly (int Columns, int Rows) _offset = frame.OffsetOf(map.Grid)
            ?? throw map.Refuse("Its pixels do not coincide with those of the other maps. Export them on one grid.");

        public bool HasGaps { get; private set; }

        public void Dispose() => _cursor.Dispose();

        public ReadOnlyMemory<float> Read(int row, Run run)
        {
            int own = row - _offset.Rows,
                start = run.Start - _offset.Columns,
                length = run.End - run.Start;
            if (own >= 0 && own < map.Grid.Height && start >= 0 && start + length <= map.Grid.Width)
            {
                Memory<float> values = _cursor.Row(own).AsMemory(start, length);
                if (Floats.AreAllWithin(values.Span, 0, Limits.MapValue))
                    return values;
                var (_, least, greatest) = Floats.Valid(values.Span);
                map.RefuseImpossible(own, least, greatest);
            }

            HasGaps = true;
            return new float[length];
        }
    }
}
