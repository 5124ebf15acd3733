namespace SocCompliance.Submissions;

/// <summary>Bounds well above real use, past which a bundle is refused before it can exhaust the machine. The manual lists them.</summary>
internal static class Limits
{
    public const int Files = 20_000;
    public const long UnpackedBytes = 32L << 30;

    /// <summary>Deflate reaches 1,000 to 1 only on filler; tables reach about 20.</summary>
    public const int CompressionRatio = 200;

    /// <summary>Anything this small may be compressed as well as it likes.</summary>
    public const long FreelyCompressedBytes = 64L << 20;

    public const long DeclarationBytes = 16L << 20;
    public const long TableBytes = 1L << 30;
    public const long EvidenceTextBytes = 16L << 20;
    public const int Rows = 5_000_000;
    public const int Columns = 4096;
    public const int CellCharacters = 8 << 20;
    public const int Features = 2_000_000;
    public const int Nesting = 64;
}
