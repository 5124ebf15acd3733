using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Safe HTML or SVG. It is made from an interpolated string, whose values it escapes.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup
{
    private readonly System.Text.StringBuilder? _html;

    public Markup(int literalLength, int formattedCount) =>
        _html = new System.Text.StringBuilder(literalLength + 16 * formattedCount);

    public static Markup Of(Markup markup) => markup;

    /// <summary>For markup that another safe renderer made.</summary>
    public static Markup Trusted(string html)
    {
        var markup = new Markup(html.Length, 0);
        markup.AppendLiteral(html);
        return markup;
    }

    public static string Escape(string text) => WebUtility.HtmlEncode(Terminal.Harmless(text));

    public void AppendLiteral(string html) => _html!.Append(html);

    public void AppendFormatted(Markup markup) => _html!.Append(markup._html);

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (Markup part in parts)
            AppendFormatted(part);
    }

    public void AppendFormatted(string? text) => _html!.Append(Escape(text ?? ""));

    public void AppendFormatted(double number, string? format = null) =>
        _html!.Append(number.ToString(format ?? "0.#", CultureInfo.InvariantCulture));

    public override string ToString() => _html?.ToString() ?? "";
}
