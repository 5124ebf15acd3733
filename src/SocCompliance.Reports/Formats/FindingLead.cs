using System.Text.RegularExpressions;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats;

/// <summary>How a finding is headed. A rule's title says what must hold, so above an open finding it would say the opposite.</summary>
/// <param name="Headline">What is wrong, or the title where nothing is.</param>
/// <param name="Rest">The message, less the headline.</param>
/// <param name="Requirement">The title, where it is not the headline.</param>
internal sealed partial record FindingLead(string Headline, string Rest, string? Requirement)
{
    public static FindingLead Of(Finding finding) => Of(finding.Status, finding.Title, finding.Message);

    public static FindingLead Of(Status status, string title, string message)
    {
        if (status >= Status.Pass || message == "")
            return new FindingLead(title, message, null);

        int end = SentenceEnd().Match(message) is { Success: true } stop ? stop.Index + 1 : message.Length;
        return new FindingLead(message[..end], message[end..].TrimStart(), $"Requirement: {title}.");
    }

    [GeneratedRegex(@"\. (?=[\p{Lu}\d(])")]
    private static partial Regex SentenceEnd();
}
