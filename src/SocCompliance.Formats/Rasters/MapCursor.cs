using System.Buffers;

namespace SocCompliance.Formats.Rasters;

/// <summary>Reads a map's rows from top to bottom. It holds one band of them, and unpacks the next meanwhile.</summary>
internal sealed class MapCursor(MapFile map) : IDisposable
{
    private const int MostPixelsAhead = 16 << 20;

    // Touching fresh memory costs about as much as inflating into it, so the next map takes over the bands.
    private static readonly ArrayPool<float> Bands = ArrayPool<float>.Shared;

    private readonly int _rows = map.RowsAtOnce,
        _width = map.Grid.Width;
    private float[]? _band,
        _spare;
    private Task? _ahead;
    private int _top = -1;

    /// <summary>Valid until a row of another band is asked for.</summary>
    public ArraySegment<float> Row(int row)
    {
        if (_top < 0 || row < _top || row >= _top + _rows)
            Load(row - row % _rows);
        return new ArraySegment<float>(_band!, (row - _top) * _width, _width);
    }

    public void Dispose()
    {
        _ahead?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        foreach (float[] band in new[] { _band, _spare }.OfType<float[]>())
            Bands.Return(band);
        (_band, _spare, _ahead, _top) = (null, null, null, -1);
    }

    private void Load(int top)
    {
        // A fault in a band that nobody asks for is no fault.
        bool isAhead = _ahead is not null && top == _top + _rows;
        _ahead
            ?.ConfigureAwait(isAhead ? ConfigureAwaitOptions.None : ConfigureAwaitOptions.SuppressThrowing)
            .GetAwaiter()
            .GetResult();
        if (isAhead)
            (_band, _spare) = (_spare, _band);
        else
            Read(top, ref _band);
        _top = top;
        _ahead =
            top + _rows < map.Grid.Height && _rows * _width <= MostPixelsAhead
                ? Task.Run(() => Read(top + _rows, ref _spare))
                : null;
    }

    private void Read(int top, ref float[]? band) =>
        map.ReadRows(top, Math.Min(_rows, map.Grid.Height - top), band ??= Bands.Rent(_rows * _width));
}
