using Microsoft.AspNetCore.Components;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Apart from <see cref="Markup"/>, so that drawing a plot for an export does not load Razor.</summary>
internal static class MarkupExtensions
{
    /// <summary>Puts markup into a template without escaping it again.</summary>
    public static MarkupString AsHtml(this Markup markup) => new(markup.ToString());
}
