namespace SocCompliance.Formats.Tables;

/// <summary>Words that an entry lists, matched to cells in any letter case, and to -9999.0 where it lists -9999.</summary>
internal sealed class CellWords
{
    private readonly Dictionary<string, string> _meanings = new(StringComparer.OrdinalIgnoreCase);

    public CellWords(IEnumerable<KeyValuePair<string, string>> meanings)
    {
        foreach (var (word, meaning) in meanings)
            _meanings.TryAdd(Plain(word).ToString(), meaning);
    }

    public CellWords(IEnumerable<string> words)
        : this(words.Select(word => KeyValuePair.Create(word, ""))) { }

    public bool Has(ReadOnlySpan<char> cell) => MeaningOf(cell) is not null;

    public string? MeaningOf(ReadOnlySpan<char> cell) =>
        _meanings.Count > 0
        && _meanings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(Plain(cell), out var meaning)
            ? meaning
            : null;

    private static ReadOnlySpan<char> Plain(ReadOnlySpan<char> cell)
    {
        cell = Cells.Trim(cell);
        int sign = cell.StartsWith('-') ? 1 : 0;
        return cell[..(sign + Cells.WithoutZeroDecimals(cell[sign..]).Length)];
    }
}
