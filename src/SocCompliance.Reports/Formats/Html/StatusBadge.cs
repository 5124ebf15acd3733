using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>A status as a sign and a word, so that colour is never the only cue. The service shows it too.</summary>
internal static class StatusBadge
{
    public static Markup Of(Status status)
    {
        string word = status.Word();
        return $"""<span class="badge {word}"><span aria-hidden="true">{Sign(status)}</span> {word}</span>""";
    }

    private static string Sign(Status status) =>
        status switch
        {
            Status.Fail => "✕",
            Status.Missing => "○",
            Status.Review => "?",
            Status.Warning => "!",
            Status.Pass => "✓",
            _ => "–",
        };
}
