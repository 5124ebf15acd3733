using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Markup that is known to be safe. Only an interpolated string makes one, and that escapes every value put into it.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup
{
    private readonly System.Text.StringBuilder? _html;

    public Markup(int literalLength, int formattedCount) => _html = new System.Text.StringBuilder(literalLength + 16 * formattedCount);

    public static Markup Of(Markup markup) => markup;

    /// <summary>For markup that another safe renderer made.</summary>
    public static Markup Trusted(string html)
    {
        var markup = new Markup(html.Length, 0);
        markup.AppendLiteral(html);
        return markup;
    }

    public void AppendLiteral(string html) => _html!.Append(html);

    public void AppendFormatted(Markup markup) => _html!.Append(markup._html);

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (Markup part in parts)
            AppendFormatted(part);
    }

    public void AppendFormatted(string? text) => _html!.Append(WebUtility.HtmlEncode(Terminal.Harmless(text ?? "")));

    public void AppendFormatted(double number, string? format = null) => _html!.Append(number.ToString(format ?? "0.#", CultureInfo.InvariantCulture));

    public override string ToString() => _html?.ToString() ?? "";
}

internal sealed class HtmlWriter(TextWriter output)
{
    public void Write(Markup markup) => output.Write($"{markup}\n");

    /// <summary>A table that scrolls sideways on a narrow screen. The first cell of each row is its header.</summary>
    public void Table(string label, IEnumerable<string> columns, IEnumerable<IEnumerable<string>> rows, string style = "")
    {
        Write($"""<div class="scroll" role="group" aria-label="{label}" tabindex="0"><table class="{style}"><thead><tr>{columns.Select(column => Markup.Of($"<th scope=\"col\">{column}</th>"))}</tr></thead><tbody>""");
        foreach (var row in rows)
            Write($"<tr>{row.Select((cell, i) => i == 0 ? Markup.Of($"<th scope=\"row\">{cell}</th>") : cell == "differs" ? Markup.Of($"<td class=\"differs\">✕ {cell}</td>") : Markup.Of($"<td>{cell}</td>"))}</tr>");
        Write($"</tbody></table></div>");
    }
}
