using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>A square of pixels as one body: its total weight, and the centre and spread of that weight.</summary>
internal sealed class Cell(int column, int row, double mass, Point3 centre, Spread spread)
{
    private readonly Spread _spread = spread;

    public int Column => column;

    public int Row => row;

    public double Mass => mass;

    public Point3 Centre => centre;

    public ref readonly Spread Spread => ref _spread;

    public double Trace => _spread.Trace;

    /// <summary>Null for one of the smallest.</summary>
    public Quarters? Parts { get; init; }
}

/// <summary>Up to four cells, with each figure of theirs in one vector. Spare lanes repeat the last cell.</summary>
internal sealed class Quarters
{
    private readonly Vector256<double> _xx,
        _yy,
        _zz,
        _xy,
        _xz,
        _yz;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Quarters(Cell[] cells)
    {
        Cells = cells;
        Cell a = cells[0],
            b = cells[Math.Min(1, cells.Length - 1)],
            c = cells[Math.Min(2, cells.Length - 1)],
            d = cells[^1];
        Mass = Vector256.Create(a.Mass, b.Mass, c.Mass, d.Mass);
        X = Vector256.Create(a.Centre.X, b.Centre.X, c.Centre.X, d.Centre.X);
        Y = Vector256.Create(a.Centre.Y, b.Centre.Y, c.Centre.Y, d.Centre.Y);
        Z = Vector256.Create(a.Centre.Z, b.Centre.Z, c.Centre.Z, d.Centre.Z);
        _xx = Vector256.Create(a.Spread.XX, b.Spread.XX, c.Spread.XX, d.Spread.XX);
        _yy = Vector256.Create(a.Spread.YY, b.Spread.YY, c.Spread.YY, d.Spread.YY);
        _zz = Vector256.Create(a.Spread.ZZ, b.Spread.ZZ, c.Spread.ZZ, d.Spread.ZZ);
        _xy = Vector256.Create(a.Spread.XY, b.Spread.XY, c.Spread.XY, d.Spread.XY);
        _xz = Vector256.Create(a.Spread.XZ, b.Spread.XZ, c.Spread.XZ, d.Spread.XZ);
        _yz = Vector256.Create(a.Spread.YZ, b.Spread.YZ, c.Spread.YZ, d.Spread.YZ);
        for (int i = 0; i < cells.Length; i++)
            Divisible |= cells[i].Parts is null ? 0 : 1u << i;
    }

    public Cell[] Cells { get; }

    /// <summary>A bit for each cell that has parts of its own.</summary>
    public uint Divisible { get; }

    public Vector256<double> Mass { get; }

    public Vector256<double> X { get; }

    public Vector256<double> Y { get; }

    public Vector256<double> Z { get; }

    public Vector256<double> Trace => _xx + _yy + _zz;

    /// <summary>The variance of each cell and one more along a vector, times its squared length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> SpreadAlong(
        Vector256<double> x,
        Vector256<double> y,
        Vector256<double> z,
        in Spread other
    ) =>
        (_xx + Vector256.Create(other.XX)) * x * x
        + (_yy + Vector256.Create(other.YY)) * y * y
        + (_zz + Vector256.Create(other.ZZ)) * z * z
        + (
            (_xy + Vector256.Create(other.XY)) * x * y
            + (_xz + Vector256.Create(other.XZ)) * x * z
            + (_yz + Vector256.Create(other.YZ)) * y * z
        ) * 2;
}
