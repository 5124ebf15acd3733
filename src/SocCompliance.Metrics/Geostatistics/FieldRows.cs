using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>The latest rows of a field, as area × standard deviation for each pixel and 0 elsewhere.</summary>
/// <param name="field">Its own.</param>
/// <param name="partner">The field that it is compared with, or itself. Their rows have the same extents.</param>
/// <param name="ground">Their grid.</param>
/// <param name="kept">How many rows are at hand.</param>
internal sealed class FieldRows(ErrorField field, ErrorField partner, PixelGround ground, int kept)
{
    private readonly float[]?[] _ring = new float[kept][];
    private readonly Run[] _extents = new Run[kept];
    private readonly long _pixels = field.Pixels.Count;

    public int FilledRows { get; } = field.Pixels.FilledRows.Count;

    public double ShareOfPixels(int row) => (double)PixelRuns.PixelsIn(field.Pixels[row]) / _pixels;

    /// <summary>The columns from the first pixel of a row at hand to its last; empty before the first loaded row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run Extent(int row) => _extents[Slot(row)];

    /// <summary>A part of a loaded row's extent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<float> Values(int row, int start, int end) =>
        Slot(row) is var slot ? _ring[slot].AsSpan(start - _extents[slot].Start, end - start) : [];

    public void Load(int row)
    {
        var (start, end) = _extents[Slot(row)] = (field.Pixels[row], partner.Pixels[row]) switch
        {
            ([], []) => default,
            (var own, []) => new Run(own[0].Start, own[^1].End),
            ([], var other) => new Run(other[0].Start, other[^1].End),
            var (own, other) => new Run(Math.Min(own[0].Start, other[0].Start), Math.Max(own[^1].End, other[^1].End)),
        };
        ref float[]? values = ref _ring[Slot(row)];
        if (values is null || values.Length < end - start)
            values = new float[(end - start + 255) & ~255];
        Array.Clear(values, 0, end - start);
        foreach (Run run in field.Pixels[row])
            Floats.CopyScaled(
                field.ReadSd(row, run).Span,
                values.AsSpan(run.Start - start),
                (float)ground.AreaHa((run.Start + run.End) / 2.0, row)
            );
    }

    /// <summary>Lets go of the rows, after the last.</summary>
    public void Release() => Array.Clear(_ring);

    /// <summary>The square cells of loaded rows that hold anything, with their centres and spreads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Cell> Cells(int top, int side)
    {
        int shift = int.Log2(side);
        int least = int.MaxValue,
            most = int.MinValue;
        for (int y = 0; y < side; y++)
            (least, most) =
                Extent(top + y) is var (start, end) && start < end
                    ? (Math.Min(least, start >> shift), Math.Max(most, end >> shift))
                    : (least, most);
        var sums = new Moments?[least > most ? 0 : most - least + 1];
        for (int y = 0; y < side; y++)
        {
            foreach (Run run in field.Pixels[top + y])
            {
                for (int column = run.Start >> shift; column << shift < run.End; column++)
                {
                    int left = column << shift,
                        start = Math.Max(run.Start, left);
                    var (mass, first, second) = Floats.Moments(
                        Values(top + y, start, Math.Min(run.End, left + side)),
                        start - left
                    );
                    (sums[column - least] ??= new Moments(column)).Add(y, mass, first, second);
                }
            }
        }

        return [.. sums.Where(cell => cell?.Mass > 0).Select(cell => cell!.ToCell(ground, top >> shift, side))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Slot(int row) => row % kept is var slot && slot < 0 ? slot + kept : slot;

    private sealed class Moments(int column)
    {
        private double _x,
            _y,
            _xx,
            _xy,
            _yy;

        public double Mass { get; private set; }

        public void Add(double y, double mass, double first, double second) =>
            (Mass, _x, _y, _xx, _xy, _yy) = (
                Mass + mass,
                _x + first,
                _y + mass * y,
                _xx + second,
                _xy + first * y,
                _yy + mass * y * y
            );

        public Cell ToCell(PixelGround ground, int row, int side)
        {
            double x = _x / Mass,
                y = _y / Mass;
            var (across, down) = ground.StepsNear(column * side, row * side);
            Spread spread =
                Spread.Of(across, across) * (_xx / Mass - x * x)
                + Spread.Of(across, down) * (2 * (_xy / Mass - x * y))
                + Spread.Of(down, down) * (_yy / Mass - y * y);
            return new Cell(column, row, Mass, ground.Position(column * side + x + 0.5, row * side + y + 0.5), spread);
        }
    }
}
