using System.Globalization;
using SocCompliance.Formats.Json;

namespace SocCompliance.Submissions.Declarations;

/// <summary>A number as the developer wrote it. The rounding is half a unit of its last digit.</summary>
internal sealed record ReportedNumber(double Value, double Rounding)
{
    public double Lowest => Value - Rounding;

    public double Highest => Value + Rounding;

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
internal sealed class ReportedFigures(JsonSection json)
{
    public static ReportedFigures None { get; } = new(JsonSection.Empty);

    public IReadOnlyList<string> Names { get; } = [.. json.Entries.Select(entry => entry.Name)];

    /// <summary>Those that have a number: a list of nulls, or an empty one, reports nothing.</summary>
    public IReadOnlyList<string> Given =>
        [.. Names.Where(name => this[name] is not null || List(name)?.Any(entry => entry is not null) == true)];

    /// <summary>Null where it is absent or a list.</summary>
    public ReportedNumber? this[string metric] => ReportedNumber.Read(json[metric]);

    public IReadOnlyList<ReportedNumber?>? List(string metric) =>
        json[metric].AsItems?.Select(ReportedNumber.Read).ToList();
}
