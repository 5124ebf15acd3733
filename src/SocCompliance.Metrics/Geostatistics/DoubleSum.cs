using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>The pixels of a mean, and their predictive standard deviations.</summary>
/// <param name="Pixels">On the grid that all fields of one sum share.</param>
/// <param name="ReadSd">Gives the values of one run of a row. It is asked for rows in ascending order.</param>
internal sealed record ErrorField(PixelRuns Pixels, Func<int, Run, ReadOnlyMemory<float>> ReadSd);

/// <summary>
/// Builds <see cref="LagHistogram"/>s in one pass down the rows, at a cost that grows in step with the pixels. Pairs that
/// are far apart are summed between cells of pixels (<see cref="CellTree"/>), and pairs that are too close for that between
/// rows (<see cref="NearLags"/>). A smooth handover splits each pair's weight between the two.
/// </summary>
internal static class DoubleSum
{
    private const int WantedCells = 16_000;
    private const int WidestCell = 32;

    /// <param name="ground">The shared grid.</param>
    /// <param name="fields">Each with at least one pixel.</param>
    /// <param name="compared">Two of them whose covariance is wanted too, by index.</param>
    /// <param name="progress">Told the share that is done.</param>
    /// <returns>The sum within each field, and then the one between the compared.</returns>
    public static LagHistogram[] Of(
        PixelGround ground,
        IReadOnlyList<ErrorField> fields,
        (int First, int Second)? compared = null,
        Action<double>? progress = null
    )
    {
        if (compared is var (one, other))
            ArgumentOutOfRangeException.ThrowIfEqual(one, other);
        PixelRuns all = RowsOf(fields);
        var bySide = new Dictionary<int, NearLags>();
        var passes = new List<FieldPass>();
        for (int i = 0; i < fields.Count; i++)
        {
            if (i == compared?.Second)
                continue;
            ErrorField[] together = i == compared?.First ? [fields[i], fields[compared.Value.Second]] : [fields[i]];
            int side = together.Max(SideOf);
            passes.Add(
                new FieldPass(
                    ground,
                    together,
                    side,
                    bySide.TryGetValue(side, out var near) ? near : bySide[side] = new NearLags(ground, all, side)
                )
            );
        }

        for (int top = all.Top & -FieldPass.RowsAtOnce; top < all.Bottom; top += FieldPass.RowsAtOnce)
        {
            progress?.Invoke(Math.Max(0, (double)(top - all.Top) / (all.Bottom - all.Top)));
            for (int row = top; row < top + FieldPass.RowsAtOnce; row++)
                passes.ForEach(pass => pass.Load(row));
            List<Action> steps = [.. passes.SelectMany(pass => pass.StepsOn(top))];
            Cores.For(steps.Count, i => steps[i]());
        }

        List<LagHistogram[]> finished = passes.ConvertAll(pass => pass.Finish());
        List<LagHistogram> sums = finished.ConvertAll(own => own[0]);
        if (compared is var (_, second) && finished.Find(own => own.Length > 1) is [_, var ofSecond, var between])
        {
            sums.Insert(second, ofSecond);
            sums.Add(between);
        }

        return [.. sums];
    }

    /// <summary>Every row that a field has, as the first such field has it.</summary>
    private static PixelRuns RowsOf(IReadOnlyList<ErrorField> fields)
    {
        int top = fields.Min(field => field.Pixels.Top);
        var rows = new Run[]?[fields.Max(field => field.Pixels.Bottom) - top];
        foreach (ErrorField field in fields)
            field.Pixels.FilledRows.ForEach(row => rows[row - top] ??= field.Pixels[row]);
        return new PixelRuns(top, rows);
    }

    /// <summary>A small field keeps small cells beside a large one, whose sampled lags would miss it.</summary>
    private static int SideOf(ErrorField field)
    {
        int side = 1;
        for (long pixels = field.Pixels.Count; side < WidestCell && pixels > WantedCells * side * side; )
            side *= 2;
        return side;
    }
}
