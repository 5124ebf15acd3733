namespace SocCompliance.Formats.Tables;

internal enum ColumnType
{
    /// <summary>Free text, kept as written.</summary>
    Text,

    /// <summary>The name of something, where a spreadsheet's <c>7.0</c> is <c>7</c>.</summary>
    Label,

    /// <summary>One of a few words.</summary>
    Choice,
    Number,

    /// <summary>Degrees east, decimal or with minutes and seconds.</summary>
    Longitude,
    Latitude,
    Date,
}

/// <summary>A column that we know, with what its cells may hold.</summary>
internal sealed record Column(string Name, ColumnType Type = ColumnType.Text)
{
    private const string KeyPrefix = "on:";

    public Quantity? Quantity { get; init; }

    public double Least { get; init; } = double.NegativeInfinity;

    public double Most { get; init; } = double.PositiveInfinity;

    /// <summary>Whether <see cref="Least"/> itself is impossible, as a volume of 0 is.</summary>
    public bool AboveLeast { get; init; }

    /// <summary>
    /// What nothing in nature exceeds. A cell beyond it is bad, unless most are: that is another unit, which is best
    /// said once for the column.
    /// </summary>
    public (double Most, string Why)? Natural { get; init; }

    public bool IsWhole { get; init; }

    /// <summary>Whether it is the one that its table is about, which messages take as their example.</summary>
    public bool IsMain { get; init; }

    /// <summary>For a choice: each value, followed by its other spellings.</summary>
    public IReadOnlyList<string[]> Choices { get; init; } = [];

    public bool IsNumeric => Type is ColumnType.Number or ColumnType.Longitude or ColumnType.Latitude;

    public static Column Label(string name) => new(name, ColumnType.Label);

    /// <summary>A header that tables are joined on. It is none of our columns, so no name of ours starts this way.</summary>
    public static Column Key(string header) => Label(KeyPrefix + header);

    public static bool IsKey(string name) => name.StartsWith(KeyPrefix, StringComparison.Ordinal);

    public static Column Date(string name) => new(name, ColumnType.Date);

    public static Column Number(string name, Quantity? quantity = null) =>
        new(name, ColumnType.Number) { Quantity = quantity };

    public static Column Amount(string name, Quantity? quantity = null, double most = double.PositiveInfinity) =>
        Number(name, quantity) with
        {
            Least = 0,
            Most = most,
        };

    public static Column Positive(string name, Quantity? quantity = null) =>
        Amount(name, quantity) with
        {
            AboveLeast = true,
        };

    /// <summary>Each choice is its value, with other spellings after a bar.</summary>
    public static Column Choice(string name, params string[] choices) =>
        new(name, ColumnType.Choice) { Choices = [.. choices.Select(choice => choice.Split('|'))] };

    /// <summary>The columns that place a row: longitude and latitude, x and y, or WKT.</summary>
    public static Column[] OfPlace { get; } =
    [
        new("longitude", ColumnType.Longitude),
        new("latitude", ColumnType.Latitude),
        Number("x"),
        Number("y"),
        new("geometry"),
    ];
}
