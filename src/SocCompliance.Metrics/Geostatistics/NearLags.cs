using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Rasters;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>
/// The near part of the double sum. For one lag, a row's pairs are one dot product with an earlier row. A small map tries
/// every lag on every row. A large one tries some on each, in a fixed quasi-random sequence that favours short lags, and
/// weighs each by how rarely it comes up.
/// </summary>
internal sealed class NearLags
{
    private const int WantedDraws = 400_000;
    private const int LeastDrawsPerField = 100_000;
    private const int LeastDrawsPerRow = 20;

    // A draw on a wide row already averages over much ground, so rows beyond this width get fewer.
    private const double WideRow = 1500;
    private const double GoldenRatio = 0.6180339887498949;

    private readonly PixelGround _ground;
    private readonly Lag[] _lags = [];
    private readonly double[] _cumulative = [];
    private readonly int[] _guide = [];
    private readonly double _drawsPerRow;

    public NearLags(PixelGround ground, PixelRuns pixels, int cellSide)
    {
        _ground = ground;

        // Cells of one pixel are exact at any distance, so nothing is left for this part.
        Handover = new Handover(0, 0);
        if (cellSide == 1)
            return;

        List<int> rows = pixels.FilledRows;
        PixelSteps[] steps = [StepsOn(rows[0]), StepsOn(rows[rows.Count / 2]), StepsOn(rows[^1])];
        double cellM = cellSide * steps.Min(step => Math.Max(step.Across.Length, step.Down.Length)),
            reachM = 1.02 * 8 * cellM;
        Handover = new Handover(4 * cellM, 8 * cellM);
        RowsBack = Reach(step => step.Down.Length);
        int columns = Reach(step => step.Across.Length);

        // Half of the plane: the other half is the same pairs the other way round.
        var lags = new List<Lag>();
        for (int down = 0; down <= RowsBack; down++)
        {
            for (int across = down == 0 ? 1 : -columns; across <= columns; across++)
            {
                double distanceM = Math.Min(
                    steps[0].DistanceM(across, down),
                    Math.Min(steps[1].DistanceM(across, down), steps[2].DistanceM(across, down))
                );
                if (distanceM < reachM)
                    lags.Add(new Lag(across, down));
            }
        }

        double[] lengths = new double[lags.Count];
        for (int i = 0; i < lengths.Length; i++)
            lengths[i] = lags[i].SquaredLength;
        (_lags, _cumulative) = (Ranks.Arrange([.. lags], Ranks.Of(lengths)), new double[lags.Count]);
        double total = 0;
        for (int i = 0; i < _lags.Length; i++)
            _cumulative[i] = total += _lags[i].Chance;
        _guide = new int[_lags.Length / 4 + 1];
        for (int i = 1; i < _guide.Length; i++)
        {
            for (_guide[i] = _guide[i - 1]; _cumulative[_guide[i]] < total * i / _guide.Length; )
                _guide[i]++;
        }

        _drawsPerRow = WantedDraws * Math.Min(1, WideRow / ((double)pixels.Count / rows.Count)) / rows.Count;

        PixelSteps StepsOn(int row) => ground.StepsNear(pixels[row][0].Start, row);

        int Reach(Func<PixelSteps, double> length) => (int)Math.Min(64 * cellSide, reachM / steps.Min(length) + 1);
    }

    public Handover Handover { get; }

    /// <summary>How many rows before the current one must be at hand.</summary>
    public int RowsBack { get; }

    /// <summary>Adds what these rows contribute: to one field's sum, or to those of two fields and the one between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(FieldRows first, FieldRows? second, int top, int count, LagHistogram[] sums)
    {
        for (int row = top; row < top + count && _lags.Length > 0; row++)
        {
            var (start, end) = first.Extent(row);
            if (start == end)
                continue;
            PixelSteps steps = _ground.StepsNear((start + end) / 2, row);
            AddLag(first, second, row, default, 0, 1, sums);
            int draws = Math.Max(Draws(first, row), Draws(second ?? first, row));
            bool takesAll = draws >= _lags.Length;
            double stride = _cumulative[^1] / draws,
                offset = row * GoldenRatio - Math.Floor(row * GoldenRatio);
            for (int draw = 0; draw < (takesAll ? _lags.Length : draws); draw++)
            {
                Lag lag = _lags[takesAll ? draw : LagAt((draw + offset) * stride)];
                double distanceM = steps.DistanceM(lag.Across, lag.Down),
                    share = 1 - Handover.FarShare(distanceM);
                if (share > 0)
                    AddLag(first, second, row, lag, distanceM, 2 * share * (takesAll ? 1 : stride / lag.Chance), sums);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddLag(
        FieldRows first,
        FieldRows? second,
        int row,
        Lag lag,
        double distanceM,
        double times,
        LagHistogram[] sums
    )
    {
        int earlier = row - lag.Down;
        Run own = first.Extent(row),
            other = first.Extent(earlier);
        int start = Math.Max(own.Start, other.Start + lag.Across),
            end = Math.Min(own.End, other.End + lag.Across);
        if (start >= end)
            return;
        ReadOnlySpan<float> here = first.Values(row, start, end),
            there = first.Values(earlier, start - lag.Across, end - lag.Across);
        if (second is null)
        {
            sums[0].Add(distanceM, times * Floats.Dot(here, there));
            return;
        }

        var dots = Floats.Dots(
            here,
            second.Values(row, start, end),
            there,
            second.Values(earlier, start - lag.Across, end - lag.Across)
        );
        sums[0].Add(distanceM, times * dots.First);
        sums[1].Add(distanceM, times * dots.Second);
        sums[2].Add(distanceM, times * dots.Mixed / 2);
    }

    /// <summary>The first lag whose cumulative chance reaches this one.</summary>
    private int LagAt(double chance)
    {
        int at = _guide[Math.Min(_guide.Length - 1, (int)(chance / _cumulative[^1] * _guide.Length))];
        while (at < _lags.Length - 1 && _cumulative[at] < chance)
            at++;
        return at;
    }

    /// <summary>Draws go where a field's pixels are, and a small field beside a large one still gets enough for its own mean.</summary>
    private int Draws(FieldRows field, int row) =>
        Math.Max(
            LeastDrawsPerRow,
            (int)(Math.Max(LeastDrawsPerField, _drawsPerRow * field.FilledRows) * field.ShareOfPixels(row))
        );

    private readonly record struct Lag(int Across, int Down)
    {
        public int SquaredLength => Across * Across + Down * Down;

        /// <summary>Gives each doubling of the distance about the same number of draws.</summary>
        public double Chance => 1.0 / (SquaredLength + 8);
    }
}
