namespace SocCompliance.Submissions.Tables;

/// <summary>A column's cells as text, in one buffer. They are parsed once all are there, since the whole column settles marks and orders.</summary>
internal sealed class RawColumn
{
    private readonly List<int> _ends = [0];
    private char[] _characters = new char[1024];
    private HashSet<int>? _untyped;
    private bool _anyTyped;

    public int Count => _ends.Count - 1;

    public ReadOnlySpan<char> this[int row] => _characters.AsSpan(_ends[row], _ends[row + 1] - _ends[row]);

    public bool IsTyped(int row) => _anyTyped && _untyped?.Contains(row) != true;

    public void Add(ReadOnlySpan<char> cell, bool isTyped)
    {
        // Most columns are all text or all typed, so only the exceptions in a typed one are kept.
        if (isTyped && !_anyTyped)
            (_anyTyped, _untyped) = (true, [.. Enumerable.Range(0, Count)]);
        else if (!isTyped && _anyTyped && !cell.IsEmpty)
            _untyped!.Add(Count);

        int start = _ends[^1];
        if (start + cell.Length > _characters.Length)
            Array.Resize(ref _characters, (int)Math.Min(Array.MaxLength, 2L * (start + cell.Length)));
        cell.CopyTo(_characters.AsSpan(start));
        _ends.Add(start + cell.Length);
    }
}
