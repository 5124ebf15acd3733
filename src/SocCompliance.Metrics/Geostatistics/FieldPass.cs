using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>Sums the pairs of one error field, or of two that are compared, in one pass down the rows.</summary>
internal sealed class FieldPass
{
    /// <summary>A multiple of every cell's side.</summary>
    public const int RowsAtOnce = 64;

    // The rows are sampled in this many shares, so that a single field also uses more than one core.
    private const int Shares = 4;

    private readonly int _side;
    private readonly NearLags _near;
    private readonly FieldRows[] _rows;
    private readonly Lazy<double[]> _areasHa;
    private readonly List<List<Cell>>[] _strips;
    private readonly LagHistogram[][] _shares = new LagHistogram[Shares][];

    public FieldPass(PixelGround ground, ErrorField[] fields, int side, NearLags near)
    {
        (_side, _near) = (side, near);
        _rows =
        [
            .. fields.Select((field, i) => new FieldRows(field, fields[^(i + 1)], ground, near.RowsBack + RowsAtOnce)),
        ];
        _areasHa = Cores.Ahead(() => Array.ConvertAll(fields, field => ground.AreaHa(field.Pixels)));
        _strips = Array.ConvertAll(fields, _ => new List<List<Cell>>());
        for (int share = 0; share < Shares; share++)
            _shares[share] = fields.Length == 1 ? [new()] : [new(), new(), new()];
    }

    public void Load(int row)
    {
        foreach (FieldRows rows in _rows)
            rows.Load(row);
    }

    /// <summary>What is to be done with the loaded rows from this one on. The steps can run at the same time.</summary>
    public IEnumerable<Action> StepsOn(int top)
    {
        for (int share = 0; share < Shares; share++)
        {
            var (first, sums) = (top + share * RowsAtOnce / Shares, _shares[share]);
            yield return () =>
                _near.Sample(_rows[0], _rows is [_, var second] ? second : null, first, RowsAtOnce / Shares, sums);
        }

        for (int field = 0; field < _rows.Length; field++)
        {
            for (int strip = top; strip < top + RowsAtOnce; strip += _side)
            {
                var (rows, first, cells) = (_rows[field], strip, new List<Cell>());
                _strips[field].Add(cells);
                yield return () => cells.AddRange(rows.Cells(first, _side));
            }
        }
    }

    /// <summary>Adds the far pairs. Gives each field's own sum, and for two fields then the one between them.</summary>
    public LagHistogram[] Finish()
    {
        Array.ForEach(_rows, rows => rows.Release());
        CellTree?[] trees = Cores.Map(_strips, strips => CellTree.Of([.. strips.SelectMany(cells => cells)]));
        LagHistogram[] sums = _shares[0];
        for (int i = 0; i < sums.Length; i++)
        {
            var (first, second) = i < trees.Length ? (i, i) : (0, 1);
            for (int share = 1; share < Shares; share++)
                sums[i].Add(_shares[share][i]);
            if (trees[first] is { } one && trees[second] is { } other)
                one.AddPairs(other, _near.Handover, sums[i]);
            sums[i].Divisor = _areasHa.Value[first] * _areasHa.Value[second];
        }

        return sums;
    }
}
