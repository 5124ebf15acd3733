namespace SocCompliance.Submissions.Rasters;

/// <summary>Reads a map's rows from top to bottom. It holds one band of them, and unpacks the next meanwhile.</summary>
internal sealed class MapCursor(MapFile map)
{
    private const int MostPixelsAhead = 16 << 20;

    private readonly int _rows = map.RowsAtOnce, _width = map.Grid.Width;
    private float[]? _band, _spare;
    private Task? _ahead;
    private int _top = -1;

    /// <summary>Valid until a row of another band is asked for.</summary>
    public Memory<float> Row(int row)
    {
        if (_top < 0 || row < _top || row >= _top + _rows)
            Load(row - row % _rows);
        return _band.AsMemory((row - _top) * _width, _width);
    }

    private void Load(int top)
    {
        // A fault in a band that nobody asks for is no fault.
        bool isAhead = _ahead is not null && top == _top + _rows;
        _ahead?.ConfigureAwait(isAhead ? ConfigureAwaitOptions.None : ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        if (isAhead)
            (_band, _spare) = (_spare, _band);
        else
            Read(top, ref _band);
        _top = top;
        _ahead = top + _rows < map.Grid.Height && _rows * _width <= MostPixelsAhead ? Task.Run(() => Read(top + _rows, ref _spare)) : null;
    }

    private void Read(int top, ref float[]? band) => map.ReadRows(top, Math.Min(_rows, map.Grid.Height - top), band ??= GC.AllocateUninitializedArray<float>(_rows * _width));
}
