using System.Globalization;

namespace SocCompliance.Reports.Decisions;

/// <summary>A question, an answer, a sign-off or another step of an audit, as reports show it.</summary>
/// <param name="At">In UTC.</param>
/// <param name="By">With their organisation.</param>
/// <param name="Step">What it is, in words.</param>
/// <param name="Rule">With the subject, the finding that it is about, if any.</param>
/// <param name="Subject">Of that finding.</param>
/// <param name="Text">Their own words.</param>
internal sealed record AuditLine(DateTime At, string By, string Step, string? Rule, string? Subject, string Text)
{
    public const string Title = "The audit's record";

    public static IReadOnlyList<string> Columns { get; } = ["When", "Who", "Step", "Finding", "Text"];

    public object?[] Cells() =>
        [
            At.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture),
            By,
            Step,
            Rule is null ? "" : $"{Rule} on {Subject}",
            Text,
        ];
}
