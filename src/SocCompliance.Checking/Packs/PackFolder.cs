using System.Text.Json;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Checking.Packs;

/// <summary>The files of one folder <c>ID/VERSION/</c>. Each is parsed when it is first needed.</summary>
/// <param name="id">The standard's.</param>
/// <param name="version">The folder's name.</param>
/// <param name="files">Its header, rules, schema and words.</param>
/// <param name="isFromUser">Whether it came with <c>--rules</c>.</param>
internal sealed class PackFolder(string id, string version, IReadOnlyList<RuleFile> files, bool isFromUser)
{
    public const string SchemaFile = "schema.json";

    private readonly Lazy<Section> _header = new(() =>
        RulePackReader
            .Parse(files.First(file => NameOf(file) == RulePackReader.HeaderFile))
            .AllowOnly(RulePackReader.HeaderKeys)
    );

    public string Id => id;

    public string Version => version;

    public bool IsFromUser => isFromUser;

    public Section Header => _header.Value;

    public PackLayer Layer =>
        new(
            Header,
            [.. files.Where(file => IsYaml(file.Path) && NameOf(file) != RulePackReader.HeaderFile)],
            [.. files.Where(file => NameOf(file) != FilingWords.File)],
            isFromUser
        );

    public RuleFile? Schema => files.FirstOrDefault(file => NameOf(file) == SchemaFile);

    /// <summary>Those that the standard's filings use.</summary>
    public IEnumerable<JsonSection> Words =>
        files
            .Where(file => NameOf(file) == FilingWords.File)
            .Select(file => new JsonSection(JsonElement.Parse(file.Text), ""));

    public static bool IsYaml(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    public static string NameOf(RuleFile file) => Path.GetFileName(file.Path);
}
