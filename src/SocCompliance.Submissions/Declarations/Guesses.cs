using SocCompliance.Formats.Json;

namespace SocCompliance.Submissions.Declarations;

/// <summary>Something about a file that a guess could not settle.</summary>
internal sealed record Doubt(string File, string Text);

/// <summary>What was made of a folder, where the declaration was guessed from one.</summary>
internal sealed class Guesses(JsonSection json)
{
    public bool Exist => json.Exists;

    /// <summary>By path: what the file was taken for, or why it is not used.</summary>
    public IReadOnlyDictionary<string, string> Files { get; } =
        json["files"].Entries.ToDictionary(entry => entry.Name, entry => entry.Value.AsText ?? "");

    public IReadOnlyList<Doubt> Doubts { get; } =
    [.. json.Items("doubts").Select(doubt => new Doubt(doubt.Text("file") ?? "", doubt.Text("doubt") ?? ""))];
}
