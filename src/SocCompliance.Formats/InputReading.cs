namespace SocCompliance.Formats;

/// <summary>How a file was understood, so that a reader of the report can spot a misreading.</summary>
/// <param name="File">Its path in the bundle.</param>
/// <param name="Format">Such as CSV or GeoJSON.</param>
internal sealed record InputReading(string File, string Format)
{
    /// <summary>The key that names it, such as <c>files.samples</c>.</summary>
    public string Key { get; init; } = "";

    public string? Sheet { get; init; }

    public string? Layer { get; init; }

    public string? Encoding { get; init; }

    public string? Separator { get; init; }

    public string? DecimalMark { get; init; }

    public string? DateOrder { get; init; }

    public string? Crs { get; init; }

    public int? HeaderRow { get; init; }

    public IReadOnlyList<ColumnReading> Columns { get; init; } = [];

    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];

    public int? RowsUsed { get; init; }

    public int? RowsSkipped { get; init; }

    /// <summary>What the entry's keys changed.</summary>
    public IReadOnlyList<EntryChange> Changes { get; init; } = [];

    /// <summary>Anything else that was decided, such as why rows were skipped.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>The header that was taken for one of our columns, and the unit in which its values were read.</summary>
internal sealed record ColumnReading(string Name, string Header, string? Unit);

/// <summary>How many rows or cells a key such as <c>skip</c> changed.</summary>
internal sealed record EntryChange(string Key, int Count);
