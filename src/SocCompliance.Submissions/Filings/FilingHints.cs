namespace SocCompliance.Submissions.Filings;

/// <summary>What is known of a filing before its files are looked at.</summary>
/// <param name="Words">Those that its standards' filings use.</param>
internal sealed record FilingHints(FilingWords Words)
{
    /// <summary>An earlier bundle's mappings.</summary>
    public EarlierMappings? Like { get; init; }

    /// <summary>The coordinate system of any file that does not state its own.</summary>
    public string? Crs { get; init; }
}
