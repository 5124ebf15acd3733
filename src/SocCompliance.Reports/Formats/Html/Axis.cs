using System.Globalization;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Maps values to a stretch of the drawing, and picks round numbers to label.</summary>
internal sealed class Axis
{
    private const int WantedTicks = 5;
    private const int LongestName = 14;
    private const int MostNames = 20;

    private readonly double _least;
    private readonly double _most;
    private readonly double _from;
    private readonly double _to;

    public Axis(
        IReadOnlyCollection<double> values,
        double from,
        double to,
        IReadOnlyList<string>? names = null,
        bool isDate = false
    )
    {
        (_from, _to) = (from, to);
        double least = values.DefaultIfEmpty().Min(),
            most = values.DefaultIfEmpty().Max();
        double margin = Math.Max(
            0.04 * (most - least),
            isDate ? 20
                : most - least > 1e-9 * Math.Abs(most) ? 0
                : Math.Max(0.5, 0.1 * Math.Abs(most))
        );
        (_least, _most) = names is null ? (least - margin, most + margin) : (-0.5, names.Count - 0.5);
        Ticks =
            names is not null
                ?
                [
                    .. names
                        .Select(
                            (name, i) => ((double)i, name.Length > LongestName ? name[..(LongestName - 1)] + "…" : name)
                        )
                        .Where((_, i) => i % (1 + (names.Count - 1) / MostNames) == 0),
                ]
            : isDate ? Dates()
            : Numbers();
    }

    public IReadOnlyList<(double Value, string Label)> Ticks { get; }

    /// <summary>The largest of 1, 2 or 5 times a power of ten that is no more than this.</summary>
    public static double RoundDown(double value) =>
        Math.Pow(10, Math.Floor(Math.Log10(value))) is var power
            ? power
                * (
                    value >= 5 * power ? 5
                    : value >= 2 * power ? 2
                    : 1
                )
            : 0;

    public double Place(double value) => _from + (value - _least) / (_most - _least) * (_to - _from);

    private List<(double, string)> Numbers()
    {
        double step = RoundDown(1.7 * (_most - _least) / WantedTicks),
            first = Math.Ceiling(_least / step);
        return
        [
            .. Enumerable
                .Range(0, 4 * WantedTicks)
                .Select(i => (first + i) * step)
                .TakeWhile(value => value <= _most)
                .Select(value => (value, Figures.Show(Math.Round(value, 12)))),
        ];
    }

    private List<(double, string)> Dates()
    {
        double span = (_most - _least) / 30.4 / WantedTicks;
        int months =
            span > 6 ? 12 * (int)Math.Ceiling(span / 12)
            : span > 3 ? 6
            : span > 1 ? 3
            : 1;
        int year = DateOnly.FromDayNumber((int)Math.Max(0, _least)).Year;
        return
        [
            .. Enumerable
                .Range(0, 24)
                .TakeWhile(i => year + i * months / 12 < 9999)
                .Select(i => new DateOnly(year, 1, 1).AddMonths(i * months))
                .Where(day => day.DayNumber >= _least && day.DayNumber <= _most)
                .Select(day =>
                    (
                        (double)day.DayNumber,
                        day.ToString(months >= 12 ? "yyyy" : "yyyy-MM", CultureInfo.InvariantCulture)
                    )
                ),
        ];
    }
}
