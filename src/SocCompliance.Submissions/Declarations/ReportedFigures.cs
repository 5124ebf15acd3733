using System.Globalization;
using SocCompliance.Formats.Json;
using SocCompliance.Submissions.FiledReports;

namespace SocCompliance.Submissions.Declarations;

/// <summary>A number as the developer wrote it. The rounding is half a unit of its last digit.</summary>
internal sealed record ReportedNumber(double Value, double Rounding)
{
    public double Lowest => Value - Rounding;

    public double Highest => Value + Rounding;

    /// <summary>Whether one value could have been rounded to both.</summary>
    public bool MayEqual(ReportedNumber other) =>
        Math.Abs(Value - other.Value) <= Rounding + other.Rounding - 1e-9 * Math.Min(Rounding, other.Rounding)
        || Value == other.Value;

    public static ReportedNumber? Read(JsonSection json)
    {
        if (json.AsNumber is not { } value)
            return null;
        string[] parts = json.Element.GetRawText().Split('e', 'E');
        int decimals = parts[0].IndexOf('.', StringComparison.Ordinal) is >= 0 and var point
            ? parts[0].Length - point - 1
            : 0;
        double exponent = parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0;

        // An exponent must not widen the rounding: 0e9 would match anything.
        return new ReportedNumber(value, 0.5 * Math.Pow(10, Math.Min(0, exponent - decimals)));
    }
}

/// <summary>The developer's own figures for one subject, by metric name.</summary>
/// <param name="json">Those under <c>reported</c>.</param>
/// <param name="filed">Those of the filed reports, which count where <c>reported</c> gives none.</param>
internal sealed class ReportedFigures(JsonSection json, IReadOnlyList<FiledFigure>? filed = null)
{
    public static ReportedFigures None { get; } = new(JsonSection.Empty);

    public IReadOnlyList<string> Names { get; } =
    [.. json.Entries.Select(entry => entry.Name).Union(filed?.Select(figure => figure.Name) ?? [])];

    public IReadOnlyList<FiledFigure> Filed => filed ?? [];

    /// <summary>Those that have a number: a list of nulls, or an empty one, reports nothing.</summary>
    public IReadOnlyList<string> Given =>
        [.. Names.Where(name => this[name] is not null || List(name)?.Any(entry => entry is not null) == true)];

    /// <summary>Null where it is absent or a list.</summary>
    public ReportedNumber? this[string metric] => ReportedNumber.Read(json[metric]) ?? SourceOf(metric)?.Number;

    /// <summary>Null unless the figure that counts is a filed report's.</summary>
    public FiledFigure? SourceOf(string metric) =>
        json[metric].Exists ? null : filed?.FirstOrDefault(figure => figure.Name == metric);

    public ReportedFigures With(IReadOnlyList<FiledFigure> figures) => new(json, figures);

    public IReadOnlyList<ReportedNumber?>? List(string metric) =>
        json[metric].AsItems?.Select(ReportedNumber.Read).ToList();
}
