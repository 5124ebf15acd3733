namespace SocCompliance.Formats;

/// <summary>Bounds well above real use, past which a bundle is refused before it can exhaust the machine. The manual lists them.</summary>
internal static class Limits
{
    public const int Files = 20_000;
    public const long UnpackedBytes = 32L << 30;

    /// <summary>The files that one pattern may match.</summary>
    public const int MatchedFiles = 1_000;

    /// <summary>The tables that one entry may join, with those that they join in turn.</summary>
    public const int Joins = 16;

    /// <summary>The files that one table may be read from, over all its entries and joins.</summary>
    public const int FilesOfTable = 2_000;

    /// <summary>The tables and maps that are guessed at in a folder with no declaration. Each sheet and layer counts.</summary>
    public const int GuessedTables = 500;

    /// <summary>The tables and vector files of such a folder, together. All of them are held in memory.</summary>
    public const long GuessedBytes = 1L << 30;

    /// <summary>Deflate reaches 1,000 to 1 only on filler; tables reach about 20.</summary>
    public const int CompressionRatio = 200;

    /// <summary>Anything this small may be compressed as well as it likes.</summary>
    public const long FreelyCompressedBytes = 64L << 20;

    public const long DeclarationBytes = 16L << 20;
    public const long TableBytes = 1L << 30;
    public const long EvidenceTextBytes = 16L << 20;
    public const long DocumentBytes = 256L << 20;
    public const long DocxCharacters = 64L << 20;
    public const int DocumentPages = 2_000;
    public const int LettersOfPage = 100_000;
    public const int DocumentSeconds = 120;

    public const int Rows = 5_000_000;
    public const int Columns = 4096;
    public const int CellCharacters = 8 << 20;
    public const int Features = 2_000_000;
    public const int Nesting = 64;
    public const int MapSide = 1_000_000;
    public const long MapPixels = 20_000_000_000;

    /// <summary>One row of a map's tiles or strips, which is held in memory.</summary>
    public const int PixelsAtOnce = 128 << 20;

    /// <summary>One tile or strip, unpacked, with all the bands that are interleaved in it.</summary>
    public const int MapBlockBytes = 1 << 30;
}
