using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>The latest rows of a field, as area × standard deviation for each pixel and 0 elsewhere.</summary>
internal sealed class FieldRows(ErrorField field, PixelGround ground, int kept)
{
    private readonly float[]?[] _ring = new float[kept][];
    private readonly long _pixels = field.Pixels.Count;

    public int FilledRows { get; } = Enumerable.Range(field.Pixels.Top, field.Pixels.Bottom - field.Pixels.Top).Count(row => field.Pixels[row].Length > 0);

    public double ShareOfPixels(int row) => (double)PixelRuns.PixelsIn(field.Pixels[row]) / _pixels;

    /// <summary>The columns from the row's first pixel to its last.</summary>
    public Run Extent(int row) => field.Pixels[row] is { Length: > 0 } runs ? new Run(runs[0].Start, runs[^1].End) : default;

    /// <summary>A part of a loaded row's extent.</summary>
    public ReadOnlySpan<float> Values(int row, int start, int end) => _ring[Slot(row)].AsSpan(start - Extent(row).Start, end - start);

    public void Load(int row)
    {
        var (start, end) = Extent(row);
        ref float[]? values = ref _ring[Slot(row)];
        if (values is null || values.Length < end - start)
            values = new float[(end - start + 255) & ~255];
        Array.Clear(values, 0, end - start);
        foreach (Run run in field.Pixels[row])
            Floats.CopyScaled(field.ReadSd(row, run).Span, values.AsSpan(run.Start - start), (float)ground.AreaHa((run.Start + run.End) / 2.0, row));
    }

    /// <summary>The square cells of loaded rows that hold anything, with their centres and spreads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Cell> Cells(int top, int side)
    {
        int shift = int.Log2(side);
        int least = int.MaxValue, most = int.MinValue;
        for (int y = 0; y < side; y++)
            (least, most) = Extent(top + y) is var (start, end) && start < end ? (Math.Min(least, start >> shift), Math.Max(most, end >> shift)) : (least, most);
        var sums = new Moments?[least > most ? 0 : most - least + 1];
        for (int y = 0; y < side; y++)
        {
            foreach (Run run in field.Pixels[top + y])
            {
                for (int column = run.Start >> shift; column << shift < run.End; column++)
                {
                    int left = column << shift, start = Math.Max(run.Start, left);
                    var (mass, first, second) = Floats.Moments(Values(top + y, start, Math.Min(run.End, left + side)), start - left);
                    (sums[column - least] ??= new Moments(column)).Add(y, mass, first, second);
                }
            }
        }

        return [.. sums.Where(cell => cell?.Mass > 0).Select(cell => cell!.ToCell(ground, top >> shift, side))];
    }

    private int Slot(int row) => (row % kept + kept) % kept;

    private sealed class Moments(int column)
    {
        private double _x, _y, _xx, _xy, _yy;

        public double Mass { get; private set; }

        public void Add(double y, double mass, double first, double second) =>
            (Mass, _x, _y, _xx, _xy, _yy) = (Mass + mass, _x + first, _y + mass * y, _xx + second, _xy + first * y, _yy + mass * y * y);

        public Cell ToCell(PixelGround ground, int row, int side)
        {
            double x = _x / Mass, y = _y / Mass;
            var (across, down) = ground.StepsNear(column * side, row * side);
            Spread spread = Spread.Of(across, across) * (_xx / Mass - x * x) + Spread.Of(across, down) * (2 * (_xy / Mass - x * y)) + Spread.Of(down, down) * (_yy / Mass - y * y);
            return new Cell(column, row, Mass, ground.Position(column * side + x + 0.5, row * side + y + 0.5), spread);
        }
    }
}

/// <summary>The covariance matrix of positions in space, in m².</summary>
internal readonly record struct Spread(double XX, double YY, double ZZ, double XY, double XZ, double YZ)
{
    public double Trace => XX + YY + ZZ;

    public static Spread operator +(Spread a, Spread b) => new(a.XX + b.XX, a.YY + b.YY, a.ZZ + b.ZZ, a.XY + b.XY, a.XZ + b.XZ, a.YZ + b.YZ);

    public static Spread operator *(Spread a, double k) => new(a.XX * k, a.YY * k, a.ZZ * k, a.XY * k, a.XZ * k, a.YZ * k);

    /// <summary>The symmetric part of the outer product.</summary>
    public static Spread Of(Point3 a, Point3 b) =>
        new(a.X * b.X, a.Y * b.Y, a.Z * b.Z, (a.X * b.Y + a.Y * b.X) / 2, (a.X * b.Z + a.Z * b.X) / 2, (a.Y * b.Z + a.Z * b.Y) / 2);

    /// <summary>The variance along a vector, times its squared length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Along(in Point3 v) => XX * v.X * v.X + YY * v.Y * v.Y + ZZ * v.Z * v.Z + 2 * (XY * v.X * v.Y + XZ * v.X * v.Z + YZ * v.Y * v.Z);
}
