using System.Text.RegularExpressions;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Checking.Packs;

/// <summary>The folder that <c>--rules</c> names, parted into whole versions of standards and what is laid over them.</summary>
internal sealed partial class UserFolder
{
    public const string ExampleFolder = "example";

    private const long LargestFileBytes = 1 << 20;

    private static readonly Lazy<SchemaCheck> SchemaOfSchemas = new(() =>
        new SchemaCheck(typeof(UserFolder).Assembly.GetManifestResourceStream("declarations.schema.json")!)
    );

    private readonly string _folder;

    public UserFolder(string folder)
    {
        if (!Directory.Exists(folder))
            throw new UsageException($"{folder}: There is no such folder. Name the one that holds your rule files.");
        _folder = folder;
        List<BundleFile> rest = [.. FolderReader.List(folder).OrderBy(file => file.Path, StringComparer.Ordinal)];
        var versions = new List<PackFolder>();
        foreach (BundleFile header in rest.FindAll(IsHeaderOfNewVersion))
        {
            string start = header.Path[..^RulePackReader.HeaderFile.Length];
            var own = rest.FindAll(file => file.Path.StartsWith(start, StringComparison.Ordinal));
            rest = [.. rest.Except(own)];
            var files = own.Where(file =>
                IsPartOfPack(file) && !file.Path.StartsWith($"{start}{ExampleFolder}/", StringComparison.Ordinal)
            );
            if (own.Contains(header))
                versions.Add(ReadVersion(header, [.. files.Select(Read)], versions));
        }

        (Versions, Others) = (versions, rest.FindAll(IsPartOfPack));
        if (
            Versions.Count == 0
            && !Others.Any(file =>
                Path.GetFileName(file.Path) != PackFolder.SchemaFile
                || file.Path.Contains('/', StringComparison.Ordinal)
            )
        )
            throw new UsageException(
                $"{folder}: It holds no rule in a .yaml file. The manual's page on writing a rule shows one."
            );
    }

    public IReadOnlyList<PackFolder> Versions { get; }

    /// <summary>The rule files, schemas and words that are in no new version.</summary>
    public IReadOnlyList<BundleFile> Others { get; }

    public static bool HoldsRules(string folder) =>
        Directory.Exists(folder) && FolderReader.List(folder).Exists(file => PackFolder.IsYaml(file.Path));

    public static bool IsValidId(string id) =>
        Id().IsMatch(id) && id is not (DataChecks.Id or BuiltInFiles.SharedFolder);

    public static bool IsValidVersion(string version) => Version().IsMatch(version);

    /// <summary>A JSON file is held to its schema on the way.</summary>
    public RuleFile Read(BundleFile file)
    {
        BundleFile shown = file with { Path = Path.Join(_folder, file.Path) };
        if (Path.GetFileName(file.Path) == FilingWords.File)
            FilingWords.Read(shown);
        if (Path.GetFileName(file.Path) == PackFolder.SchemaFile)
        {
            using var json = new JsonFile(shown, LargestFileBytes);
            SchemaOfSchemas.Value.Enforce(json);
        }

        return new RuleFile(
            $"pack/{file.Path}",
            new TextFile(shown, LargestFileBytes).ReadToEnd().ReplaceLineEndings("\n"),
            shown.Path
        );
    }

    private static bool IsPartOfPack(BundleFile file) =>
        PackFolder.IsYaml(file.Path) || Path.GetFileName(file.Path) is FilingWords.File or PackFolder.SchemaFile;

    private static PackFolder ReadVersion(BundleFile header, List<RuleFile> files, List<PackFolder> earlier)
    {
        string[] path = header.Path.Split('/');
        var folder = new PackFolder(path[^3], path[^2], files, isFromUser: true);
        Section version = folder.Header.Required("version");
        if (!IsValidId(folder.Id) || !IsValidVersion(folder.Version))
            throw folder.Header.Error(
                "Name the folders ID/VERSION with small letters, digits and dashes, as in acme-soil/1.0."
            );
        if (version.Text != folder.Version)
            throw version.Error($"Its folder is named {folder.Version}. Make the two the same.");
        if (earlier.Exists(other => (other.Id, other.Version) == (folder.Id, folder.Version)))
            throw version.Error($"Another folder holds this version of {folder.Id} too. Keep one.");
        return folder;
    }

    [GeneratedRegex("^[a-z][a-z0-9-]{0,39}$")]
    private static partial Regex Id();

    [GeneratedRegex("^[A-Za-z0-9][A-Za-z0-9._-]{0,19}$")]
    private static partial Regex Version();

    /// <summary>A header that says neither what it extends nor its prefix only amends the standard that it is filed under.</summary>
    private bool IsHeaderOfNewVersion(BundleFile file)
    {
        if (
            file.Path.Split('/') is not [.., var id, var version, RulePackReader.HeaderFile]
            || BuiltInFiles.Versions.Contains((id, version))
        )
            return false;
        if (
            version is DataChecks.Id or BuiltInFiles.SharedFolder
            || id is DataChecks.Id or BuiltInFiles.SharedFolder
            || BuiltInFiles.Versions.Any(ours => ours.Id == version)
        )
            return false;
        Section header = RulePackReader.Parse(Read(file));
        return header["extends"] is not null
            || header["prefix"] is not null
            || BuiltInFiles.Versions.All(ours => ours.Id != id);
    }
}
