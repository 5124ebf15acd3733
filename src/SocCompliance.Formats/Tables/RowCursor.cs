namespace SocCompliance.Formats.Tables;

/// <summary>The seam for tables: a file form only has to walk its rows and hand over each cell as text.</summary>
internal abstract class RowCursor : IDisposable
{
    /// <summary>The row that a spreadsheet shows, or the feature's position; from 1.</summary>
    public abstract int RowNumber { get; }

    public abstract int Width { get; }

    /// <summary>The row's geometry, where the file is a vector layer.</summary>
    public virtual Vectors.Feature? Feature => null;

    public abstract bool MoveNext();

    /// <summary>A cell that the file stores as a number is given with a point, and one that it stores as a date as yyyy-mm-dd.</summary>
    public abstract ReadOnlySpan<char> Text(int column);

    /// <summary>Whether the file stores the cell as a number or a date, so that no mark or order has to be settled for it.</summary>
    public virtual bool IsTyped(int column) => false;

    /// <summary>The text of a merged cell that starts in a row above and covers this one.</summary>
    public virtual string? MergedFromAbove(int column) => null;

    /// <summary>The text, trimmed; empty where the cell is absent or says "no value".</summary>
    public ReadOnlySpan<char> Cell(int column) =>
        column < Width && Cells.Trim(Text(column)) is var cell && !Cells.IsBlank(cell) ? cell : [];

    public virtual void Dispose() { }
}

/// <summary>One way to read a file as a table: a separator, a sheet or a layer.</summary>
/// <param name="Reading">What this way is, for the report.</param>
/// <param name="Open">Starts at the first row.</param>
internal sealed record TableSource(InputReading Reading, Func<RowCursor> Open)
{
    /// <summary>Whether the first row is always the header, as a layer's attribute names are.</summary>
    public bool IsLayer { get; init; }

    /// <summary>About how many rows there are; 0 where that is not known beforehand.</summary>
    public int ExpectedRows { get; init; }

    /// <summary>For a layer: whether it has polygons.</summary>
    public bool HasPolygons { get; init; }

    /// <summary>The most letters that the file form keeps of a header.</summary>
    public int HeaderLetters { get; init; } = int.MaxValue;

    /// <summary>The CRS that the file itself states.</summary>
    public string? Crs { get; init; }

    /// <summary>Whether the file form is WGS 84 unless it says otherwise.</summary>
    public bool AssumesWgs84 { get; init; }
}
