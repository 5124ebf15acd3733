using System.Text.Json.Nodes;
using SocCompliance.Formats.Json;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Submissions.Filings;

/// <summary>What each file of a folder was taken for, and what stays in doubt.</summary>
internal sealed class GuessLog(IGuide guide)
{
    private readonly SortedDictionary<string, List<string>> _files = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _usedFrom = [];
    private readonly List<Doubt> _doubts = [];
    private readonly HashSet<FilingTable> _settled = [],
        _used = [];

    public IGuide Guide => guide;

    public bool Has(string file) => _files.ContainsKey(file);

    public bool Has(FilingTable table) => _settled.Contains(table);

    public bool IsUsed(FilingTable table) => _used.Contains(table);

    public void Say(string file, string what)
    {
        if (!_files.TryGetValue(file, out var said))
            _files[file] = said = [];
        if (!said.Contains(what))
            said.Add(what);
    }

    public void Say(FilingTable table, string what)
    {
        _settled.Add(table);
        Say(table.Path, table.Sheet is { } sheet ? $"'{sheet}': {what}" : what);
    }

    /// <summary>A table that is used brings the doubts about its columns with it.</summary>
    public void Use(FilingTable table, string what)
    {
        if (_used.Add(table) && !_used.Any(other => other != table && other.Path == table.Path))
            _usedFrom[table.Path] = _files.GetValueOrDefault(table.Path)?.Count ?? 0;
        Say(table, what);
        foreach (string note in table.Notes)
            Say(table, note);
        foreach (string doubt in table.Doubts)
            Doubt(table.Path, doubt);
    }

    public void LeaveOut(FilingTable table, string why)
    {
        Say(table, $"Not used. {why}");
        Doubt(table.Path, $"{(table.Sheet is { } sheet ? $"'{sheet}'" : "It")} is not used. {why}");
    }

    public void LeaveOut(string file, string why)
    {
        Say(file, $"Not used. {why}");
        Doubt(file, $"It is not used. {why}");
    }

    public void Doubt(string file, string doubt)
    {
        if (!_doubts.Contains(new Doubt(file, doubt)))
            _doubts.Add(new Doubt(file, doubt));
    }

    /// <summary>As <see cref="Guesses"/> reads it.</summary>
    public JsonObject ToJson() =>
        JsonNodes.Present([
            (
                "doubts",
                JsonNodes.List(
                    _doubts.Select(doubt => new JsonObject { ["file"] = doubt.File, ["doubt"] = doubt.Text })
                )
            ),
            ("files", JsonNodes.Present(_files.Select(file => (file.Key, (JsonNode?)Said(file.Key))))),
        ]);

    /// <summary>What a file is used for comes before what its other sheets are not.</summary>
    private string Said(string file)
    {
        int first = _usedFrom.GetValueOrDefault(file);
        return string.Join(' ', _files[file].Skip(first).Concat(_files[file].Take(first)));
    }
}
