namespace SocCompliance.Formats.Rasters;

/// <summary>A tile, with the column and the row of the whole map at which it starts.</summary>
internal sealed record PlacedTile(MapTile File, int Left, int Top)
{
    /// <summary>One past its last column.</summary>
    public int Right => Left + File.Grid.Width;

    /// <summary>One past its last row.</summary>
    public int Bottom => Top + File.Grid.Height;

    public bool Holds(int column, int row) => Left <= column && column < Right && Top <= row && row < Bottom;
}
