using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Filings;

/// <summary>The columns of a table that the standard's words or the table's own values settle.</summary>
internal static class KnownColumns
{
    /// <summary>The best header of each column comes first. A header counts only if its cells can be that column.</summary>
    public static List<ColumnGuess> ByWords(Preview preview, IReadOnlyList<KnownHeader> known) =>
        [
            .. from word in known
            from header in preview.Headers
            where
                header != "" && Names.Same(header, word.Header) && preview.Headers.Count(other => other == header) == 1
            let cells = preview.Cells(header).Where(cell => cell != "").ToList()
            where 2 * cells.Count(cell => ColumnGuess.CanHold(word.Column, cell)) > cells.Count
            let stated = word.Column.Quantity is { } quantity ? HeaderMatcher.UnitIn(header, quantity) : null
            select new ColumnGuess(
                word.Column,
                header,
                Fit.Usual,
                stated is null ? word.Unit : word.Column.Quantity!.Spelling(stated)
            ),
        ];

    /// <summary>The one column of WKT, whatever its header.</summary>
    public static ColumnGuess? Geometry(Preview preview) =>
        preview.Headers.Where(header => header != "" && preview.Cells(header).Any(IsWkt)).ToList() is [var only]
            ? new ColumnGuess(Sample("geometry"), only, Fit.Usual)
            : null;

    public static bool HasPolygons(Preview preview) =>
        preview.Source.HasPolygons
        || (
            Geometry(preview) is { } wkt
            && preview.Cells(wkt.Header).Any(cell => cell.Contains("POLYGON", StringComparison.OrdinalIgnoreCase))
        );

    /// <summary>The system that a column of EPSG codes gives, if it gives one for all rows.</summary>
    public static string? Crs(Preview preview, FilingWords words)
    {
        var codes = preview
            .Headers.Where(header => words.Lists("crs", header))
            .SelectMany(preview.Cells)
            .Where(cell => cell != "")
            .Select(cell => Cells.WithoutZeroDecimals(cell.Split(':')[^1].Trim()).ToString())
            .Distinct()
            .ToList();
        return codes is [var only] && only.All(char.IsAsciiDigit) ? $"EPSG:{only}" : null;
    }

    /// <summary>Puts back a depth and a density that stand under each other's header. No soil is 30 g/cm³ dense.</summary>
    public static void Unswap(List<ColumnGuess> guesses, Preview preview, IGuide guide)
    {
        const double DensestSoil = 2.65,
            ShallowestCoreCm = 5;
        int depth = guesses.FindIndex(guess => guess is { Column.Name: "bottom_cm", Unit: "cm" });
        int density = guesses.FindIndex(guess => guess is { Column.Name: "bulk_density", Unit: "g/cm3" });
        if (depth < 0 || density < 0)
            return;
        var (depthHeader, densityHeader) = (guesses[depth].Header, guesses[density].Header);
        if (!(preview.Median(depthHeader) <= DensestSoil && preview.Median(densityHeader) >= ShallowestCoreCm))
            return;
        guesses[depth] = guesses[depth] with { Header = densityHeader };
        guesses[density] = guesses[density] with { Header = depthHeader };
        guide.Tell(
            $"\"{depthHeader}\" holds densities and \"{densityHeader}\" depths, and each is read as what it holds."
        );
    }

    public static Column Sample(string name) => Array.Find(SampleColumns.Known, column => column.Name == name)!;

    private static bool IsWkt(string cell) =>
        cell.Contains('(', StringComparison.Ordinal)
        && ((string[])["POINT", "POLYGON", "MULTIPO", "SRID="]).Any(start =>
            cell.StartsWith(start, StringComparison.OrdinalIgnoreCase)
        );
}
