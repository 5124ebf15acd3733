namespace SocCompliance.Rules.Facts;

/// <summary>One of the things that a rule's <c>each</c> tests.</summary>
internal abstract class Row
{
    /// <summary>Where a reader finds it.</summary>
    public abstract Location Location { get; }

    /// <summary>The row is null in a rule's example. The inputs are those that the failed test read.</summary>
    public static Location Locate(Row? row, string? detail, IEnumerable<string>? inputs = null)
    {
        Location? ofValue = row is null
            ? null
            : inputs?.Select(row.LocationOf).FirstOrDefault(place => place is not null);
        return (ofValue ?? row?.Location ?? new Location("example", null, null)) with { Detail = detail };
    }

    /// <summary>Where an input's value stands, if it is read straight from a cell. That may be in another file.</summary>
    protected virtual Location? LocationOf(string input) => null;
}

/// <summary>A row that is no more than its place.</summary>
internal sealed class RowAt(Location location) : Row
{
    public override Location Location => location;
}

/// <summary>A place in the bundle. The row is the one that a spreadsheet or editor shows, and the detail says what is wrong there.</summary>
internal sealed record Location(string File, int? Row, string? Id, string? Detail = null)
{
    /// <summary>In a PDF, from 1.</summary>
    public int? Page { get; init; }

    /// <summary>In a document: the line itself.</summary>
    public string? Quote { get; init; }
}
