using SocCompliance.Formats;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Merging;

/// <summary>A row on either side of a join.</summary>
/// <param name="Origin">Where it stands.</param>
/// <param name="Key">What it is joined by; null where that is blank.</param>
/// <param name="Other">The table in which its partner was looked for.</param>
/// <param name="HasPartner">Whether there is one.</param>
internal sealed record JoinedRow(RowOrigin Origin, string? Key, string Other, bool HasPartner);

/// <summary>A row beside another that gives some of the same columns for the same sample.</summary>
/// <param name="Origin">Where it stands.</param>
/// <param name="Id">The sample.</param>
/// <param name="Other">Where the other stands.</param>
/// <param name="Differences">In words, each column in which they disagree, the place aside.</param>
/// <param name="PlacesApartM">How far apart their places are, where both give one.</param>
internal sealed record ComparedRow(
    RowOrigin Origin,
    string Id,
    RowOrigin Other,
    IReadOnlyList<string> Differences,
    double? PlacesApartM
);

/// <summary>How two tables were joined, for the report.</summary>
/// <param name="Key">Where the join stands in <c>submission.json</c>.</param>
/// <param name="Files">Those of the entry.</param>
/// <param name="JoinedFiles">Those that were joined to it.</param>
/// <param name="On">The headers that were matched.</param>
/// <param name="Rows">The entry's rows.</param>
/// <param name="MatchedRows">Those of them that found a partner.</param>
/// <param name="Columns">Our columns that the joined table has.</param>
internal sealed record JoinReading(
    string Key,
    IReadOnlyList<string> Files,
    IReadOnlyList<string> JoinedFiles,
    IReadOnlyDictionary<string, string> On,
    int Rows,
    int MatchedRows,
    IReadOnlyList<string> Columns
);

/// <summary>What became of every row while one table was put together from its files.</summary>
internal sealed class MergeLog
{
    private readonly List<JoinedRow> _entryRows = [];
    private readonly OrderedDictionary<(string File, string? Sheet, int Number), JoinedRow> _joinedRows = [];

    /// <summary>Each file as it was read.</summary>
    public List<Table> Sources { get; } = [];

    public List<JoinReading> Joins { get; } = [];

    public List<ComparedRow> ComparedRows { get; } = [];

    public IEnumerable<JoinedRow> JoinedRows => _entryRows.Concat(_joinedRows.Values);

    public void AddEntryRow(JoinedRow row) => _entryRows.Add(row);

    /// <summary>Several entries may join one file, and a partner in any of them accounts for a row.</summary>
    public void AddJoinedRow(JoinedRow row)
    {
        InputReading reading = row.Origin.Table.Reading;
        var place = (reading.File, reading.Sheet ?? reading.Layer, row.Origin.Number);
        if (!_joinedRows.TryAdd(place, row) && row.HasPartner)
            _joinedRows[place] = row;
    }
}
