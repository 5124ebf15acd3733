using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Submissions.Samples;

/// <summary>The samples table, with its rows joined into samples.</summary>
internal sealed class SampleSet
{
    private readonly SampleColumns _columns;
    private readonly Sample[] _samples;
    private readonly Dictionary<int, int> _firstRowOfRepeat = [];
    private readonly Dictionary<int, int[]> _deepRowsOfSample = [];

    public SampleSet(SampleColumns columns, Declaration declaration, DeclaredIds ids, ParcelSet? parcels)
    {
        _columns = columns;
        var keys = new SampleKeys(columns, ids);
        var (firsts, several) = keys.Groups();
        var (tops, layered) = (new List<int>(Table.Count), new Dictionary<int, int[]>());
        var litter = new List<int>();
        foreach (int first in firsts)
        {
            if (!several.TryGetValue(first, out var all))
            {
                tops.Add(first);
                continue;
            }

            var (layers, repeats) = SplitRepeats(all);
            if (layers.Exists(row => !IsLitter(row)))
            {
                litter.AddRange(layers.Where(IsLitter));
                layers.RemoveAll(IsLitter);
            }

            var shallow = layers.FindAll(row => !(columns.TopCm.At(row) >= declaration.Project.BottomCm));
            int[] rows = [.. shallow.Count > 0 ? shallow : layers];
            if (rows.Length < layers.Count)
                _deepRowsOfSample[tops.Count] = [.. layers.Except(rows)];
            if (layers.Count > 1)
                ShareWholeSampleFigures(rows, layers);
            tops.Add(rows[0]);
            if (rows.Length > 1)
                layered[rows[0]] = rows;

            // A repeated row is a finding, and is still counted: nothing says which of the two is the right one.
            tops.AddRange(repeats);
        }

        _samples = new Sample[tops.Count];
        Metrics.Cores.For(tops.Count, i =>
            _samples[i] = new Sample(
                i,
                keys.Of(tops[i]),
                columns,
                tops[i],
                layered.GetValueOrDefault(tops[i]),
                parcels,
                ids
            )
        );
        foreach (
            int[] rows in _samples.Where(sample => !sample.LayersAdjoin).Select(sample => layered[tops[sample.Index]])
        )
            Table.Reject(
                rows[0],
                "top_cm",
                $"the layers on rows {string.Join(", ", rows.Select(Table.RowNumber))} do not adjoin, so their stocks cannot be added"
            );

        NoteLeftOut(_deepRowsOfSample.Values.SelectMany(rows => rows), "below the project's depth");
        NoteLeftOut(litter, "above the surface");
    }

    public MergedTable Table => _columns.Table;

    public MergeLog Log => _columns.Log;

    /// <summary>In the order of their first rows.</summary>
    public IReadOnlyList<Sample> All => _samples;

    /// <summary>Every row, the deep layers too.</summary>
    public IEnumerable<SoilLayer> Rows
    {
        get
        {
            for (int row = 0; row < Table.Count; row++)
                yield return new SoilLayer(_columns, row);
        }
    }

    /// <summary>The sample's layers below the project's depth, from the top down. Its stock leaves them out.</summary>
    public IEnumerable<SoilLayer> DeepLayersOf(Sample sample) =>
        _deepRowsOfSample.GetValueOrDefault(sample.Index, []).Select(row => new SoilLayer(_columns, row));

    /// <summary>The earlier row with the same id, round, role, fold and depth, if there is one.</summary>
    public RowOrigin? Repeats(SoilLayer layer) =>
        _firstRowOfRepeat.TryGetValue(layer.Row, out int first) ? Table.Origin(first) : null;

    private bool IsLitter(int row) => _columns.BottomCm.At(row) <= 0;

    private void NoteLeftOut(IEnumerable<int> rows, string where)
    {
        foreach (var (file, count) in rows.CountBy(row => Table.Origin(row).Table))
        {
            file.Reading = file.Reading with
            {
                RowsUsed = file.Reading.RowsUsed - count,
                RowsSkipped = file.Reading.RowsSkipped + count,
            };
            file.Note(
                $"{Figures.Count(count, "layer lies", "layers lie")} wholly {where}, and the stocks leave them out."
            );
        }
    }

    private (List<int> Layers, List<int> Repeats) SplitRepeats(List<int> rows)
    {
        var byDepth = rows.GroupBy(row => (_columns.TopCm.At(row), _columns.BottomCm.At(row)))
            .OrderBy(depth => depth.Key)
            .ToList();
        foreach (var depth in byDepth)
        {
            foreach (int repeat in depth.Skip(1))
                _firstRowOfRepeat[repeat] = depth.First();
        }

        return (byDepth.ConvertAll(depth => depth.First()), [.. byDepth.SelectMany(depth => depth.Skip(1))]);
    }

    /// <summary>A prediction describes the whole sample, on any one of its rows or repeated on each.</summary>
    private void ShareWholeSampleFigures(int[] kept, List<int> layers)
    {
        foreach (string name in (string[])["predicted", "lower", "upper", "sd"])
        {
            if (Table.Numbers(name) is not { } column)
                continue;
            var values = Values(kept) is { Count: > 0 } own ? own : Values(layers);
            if (values.Count > 1)
                Table.Reject(
                    kept[0],
                    name,
                    $"{name} differs between the layers on rows {string.Join(", ", layers.Select(Table.RowNumber))}, and must describe the whole sample"
                );
            foreach (int row in kept)
                column[row] = values is [var only] ? only : double.NaN;

            List<double> Values(IEnumerable<int> rows) =>
                [.. rows.Select(row => column[row]).Where(value => !double.IsNaN(value)).Distinct()];
        }
    }
}
