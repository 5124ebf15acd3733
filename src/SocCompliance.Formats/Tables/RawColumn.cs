namespace SocCompliance.Formats.Tables;

/// <summary>A column's cells as text, in one buffer. They are parsed once all are there, since the whole column settles marks and orders.</summary>
/// <param name="expectedRows">A guess, which saves growing the buffer many times.</param>
internal sealed class RawColumn(int expectedRows)
{
    private int[] _ends = new int[Math.Min(expectedRows, 1 << 20) + 256];
    private char[] _characters = new char[1024];
    private HashSet<int>? _untyped;
    private bool _anyTyped;

    public int Count { get; private set; }

    public ReadOnlySpan<char> this[int row] => _characters.AsSpan(_ends[row], _ends[row + 1] - _ends[row]);

    public bool Contains(char letter) => _characters.AsSpan(0, _ends[Count]).Contains(letter);

    public bool IsTyped(int row) => _anyTyped && _untyped?.Contains(row) != true;

    public void Add(ReadOnlySpan<char> cell, bool isTyped)
    {
        // Most columns are all text or all typed, so only the exceptions in a typed one are kept.
        if (isTyped && !_anyTyped)
            (_anyTyped, _untyped) = (true, [.. Enumerable.Range(0, Count)]);
        else if (!isTyped && _anyTyped && !cell.IsEmpty)
            _untyped!.Add(Count);

        int start = _ends[Count];
        if (Count + 1 == _ends.Length)
            Array.Resize(ref _ends, 2 * _ends.Length);
        if (start + cell.Length > _characters.Length)
            Grow(start + cell.Length);
        cell.CopyTo(_characters.AsSpan(start));
        _ends[++Count] = start + cell.Length;
    }

    /// <summary>With room for the rows still to come, whose ids are often longer than the first. Room that is never written to takes no memory.</summary>
    private void Grow(int needed)
    {
        // A few long cells at the top must not reserve room for a whole column of them.
        double times = 1.2 * expectedRows / (Count + 1);
        char[] larger = GC.AllocateUninitializedArray<char>(
            (int)Math.Min(Array.MaxLength, needed * (times > 128 ? 16 : Math.Max(times, 1.5)))
        );
        _characters.AsSpan(0, _ends[Count]).CopyTo(larger);
        _characters = larger;
    }
}
