using System.Text.RegularExpressions;

namespace SocCompliance.Reports.Formats;

/// <summary>Keeps text from turning into Markdown, HTML, a link or a table's border.</summary>
internal static partial class Markdown
{
    public static string Escape(string text) => Active().Replace(Terminal.Harmless(text), @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>|~&#$!@]|(?<=\w):(?=//)|(?<=\bwww)\.|^[-+=]|(?<=^[0-9]+)[.)](?= )")]
    private static partial Regex Active();
}
