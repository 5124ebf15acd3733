using System.Text.RegularExpressions;

namespace SocCompliance.Formats.Documents;

/// <summary>A letter, with its ends, its baseline and its size in points.</summary>
internal sealed record Glyph(string Text, double Left, double Right, double Baseline, double Size);

/// <summary>Puts a page's letters together into words, cells and lines. Distances are shares of the type's size.</summary>
internal static partial class PageLayout
{
    private const double SameBaseline = 0.3,
        ScriptOffset = 0.55,
        ScriptSize = 0.85,
        Raised = 0.15,
        WordGap = 0.17,
        CellGap = 0.9,
        GroupGap = 0.4,
        ParagraphLeading = 1.75;

    public static List<TextLine> Lines(IEnumerable<Glyph> glyphs)
    {
        var rows = new List<List<Glyph>>();
        // The largest letters set the lines, and raised or lowered ones then join them.
        foreach (
            Glyph glyph in glyphs
                .Where(glyph => !string.IsNullOrWhiteSpace(glyph.Text))
                .OrderByDescending(glyph => Math.Round(glyph.Size))
        )
        {
            if (rows.FindLast(row => Joins(glyph, row[0])) is { } own)
                own.Add(glyph);
            else
                rows.Add([glyph]);
        }

        rows = [.. rows.OrderByDescending(row => row[0].Baseline)];
        var lines = rows.Select(
            (row, at) =>
                new TextLine(Cells(Words(row), row[0].Size)) { Continues = at > 0 && Follows(row[0], rows[at - 1][0]) }
        );
        return [.. lines.Where(line => line.Cells.Count > 0)];
    }

    private static bool Joins(Glyph glyph, Glyph line) =>
        Math.Abs(glyph.Baseline - line.Baseline)
        <= line.Size * (glyph.Size < ScriptSize * line.Size ? ScriptOffset : SameBaseline);

    private static bool Follows(Glyph line, Glyph above) =>
        Math.Abs(line.Size - above.Size) < 1 && above.Baseline - line.Baseline < ParagraphLeading * line.Size;

    private static List<TextCell> Words(List<Glyph> row)
    {
        var words = new List<TextCell>();
        Glyph? before = null;
        bool isPower = false;
        foreach (Glyph glyph in row.OrderBy(glyph => glyph.Left))
        {
            bool isClose = before is not null && glyph.Left - before.Right < WordGap * before.Size;
            bool isRaised = isClose && IsScriptAfter(before, glyph);
            // A raised number is a footnote's, unless it is the power in R², m² or ha⁻¹.
            isPower =
                (isPower && isClose && !isRaised)
                || (isRaised && (glyph.Text is "-" or "−" || before!.Text is "R" or "r" or "m"));
            bool isFootnote = !isPower && char.IsAsciiDigit(glyph.Text[0]) && IsScriptAfter(before, glyph);
            // Some writers make bold type by printing each letter twice.
            if (isFootnote || (before?.Text == glyph.Text && Math.Abs(glyph.Left - before.Left) < 0.1 * glyph.Size))
                continue;
            if (isClose)
                words[^1] = words[^1] with { Text = words[^1].Text + glyph.Text, Right = glyph.Right };
            else
                words.Add(new TextCell(glyph.Text, glyph.Left, glyph.Right));
            before = glyph;
        }

        return words.ConvertAll(word => word with { Text = WithoutLigatures(word.Text) });
    }

    private static string WithoutLigatures(string word) =>
        word.Replace("ﬀ", "ff", StringComparison.Ordinal)
            .Replace("ﬁ", "fi", StringComparison.Ordinal)
            .Replace("ﬂ", "fl", StringComparison.Ordinal);

    private static bool IsScriptAfter(Glyph? before, Glyph glyph) =>
        before is not null
        && glyph.Size < ScriptSize * before.Size
        && glyph.Baseline - before.Baseline > Raised * before.Size
        && glyph.Left - before.Right < before.Size;

    private static List<TextCell> Cells(List<TextCell> words, double size)
    {
        var cells = new List<List<TextCell>>();
        foreach (TextCell word in words)
        {
            if (cells is [.., [.., var before] open] && BelongTogether(before, word, size))
                open.Add(word);
            else
                cells.Add([word]);
        }

        return cells.ConvertAll(cell => new TextCell(
            string.Join(' ', cell.Select(word => word.Text)),
            cell[0].Left,
            cell[^1].Right
        )
        {
            Words = cell,
        });
    }

    /// <summary>Two numbers are two cells of a tight table, unless the space between them only groups thousands.</summary>
    private static bool BelongTogether(TextCell left, TextCell right, double size)
    {
        double gap = (right.Left - left.Right) / size;
        bool areNumbers = Numeral().IsMatch(left.Text) && Numeral().IsMatch(right.Text);
        return areNumbers ? gap < GroupGap && Grouped().IsMatch($"{left.Text} {right.Text}") : gap < CellGap;
    }

    [GeneratedRegex("^[-−]?[0-9]([0-9.,]*[0-9])?%?$")]
    private static partial Regex Numeral();

    [GeneratedRegex("^[-−]?[0-9]{1,3} [0-9]{3}([.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
