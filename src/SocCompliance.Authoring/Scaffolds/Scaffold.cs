using System.Text.RegularExpressions;
using SocCompliance.Checking;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Packs;

namespace SocCompliance.Authoring.Scaffolds;

/// <summary>The files of a new standard, version or rule, which work as they are written.</summary>
/// <param name="What">In words, such as "the standard acme".</param>
/// <param name="Files">Their texts, by their paths within the folder of packs.</param>
internal sealed partial record Scaffold(string What, IReadOnlyDictionary<string, string> Files)
{
    private const string FirstVersion = "1.0";

    /// <summary>The bundle that comes with a new standard.</summary>
    public string? Example { get; private init; }

    /// <summary>A standard that is not known, else a version that is not known, and else a rule.</summary>
    /// <param name="standard">An id, or <c>ID@VERSION</c>.</param>
    /// <param name="rule">The id of the rule, if one is wanted.</param>
    /// <param name="catalogue">The standards that there are.</param>
    public static Scaffold For(string standard, string? rule, Catalogue catalogue)
    {
        string[] parts = standard.Split('@', 2);
        var (id, version) = (parts[0], parts.ElementAtOrDefault(1));
        Standard? known = catalogue.Standards.FirstOrDefault(each => each.Id == id);
        if (
            rule is not null
            || id == DataChecks.Id
            || (known is not null && (version is null || known.Version(version) is not null))
        )
            return ForRule(id == DataChecks.Id ? catalogue.Data : catalogue.Find(standard), version, rule, catalogue);
        if (!UserFolder.IsValidId(id) || !UserFolder.IsValidVersion(version ?? FirstVersion))
            throw new UsageException(
                $"'{standard}' cannot name a standard. Use small letters, digits and dashes, as in acme-soil or acme-soil@2.0."
            );
        return known is null
            ? ForStandard(id, version ?? FirstVersion, catalogue)
            : ForVersion(known.Versions[^1], version!);
    }

    /// <summary>Nothing is written unless all can be.</summary>
    public void WriteTo(string folder)
    {
        if (Files.Keys.Select(file => Path.Combine(folder, file)).FirstOrDefault(Path.Exists) is { } taken)
            throw new UsageException(
                $"{taken}: It exists, and nothing is overwritten. Move it away, or choose another name."
            );
        try
        {
            foreach (var (file, text) in Files)
            {
                string path = Path.Combine(folder, file);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllText(path, text);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"{folder}: It cannot be written. Check that it is a folder, and that you may write there."
            );
        }
    }

    private static Scaffold ForStandard(string id, string version, Catalogue catalogue)
    {
        if (catalogue.Packs.FirstOrDefault(pack => pack.Prefix == id) is { } owner)
            throw new UsageException(
                $"'{id}' starts the rule ids of {owner.Id}. Choose another id, or name that standard."
            );
        var files = Filled("standard", new() { ["ID"] = id, ["VERSION"] = version });
        return new Scaffold(
            $"the standard {id}, version {version}",
            files.ToDictionary(file => $"{id}/{version}/{file.Name}", file => file.Text)
        )
        {
            Example = $"{id}/{version}/{UserFolder.ExampleFolder}",
        };
    }

    private static Scaffold ForVersion(Pack earlier, string version)
    {
        var files = Filled("version", new() { ["VERSION"] = version, ["BASE"] = earlier.Version });
        return new Scaffold(
            $"version {version} of {earlier.Id}, which extends {earlier.Version}",
            files.ToDictionary(file => $"{earlier.Id}/{version}/{file.Name}", file => file.Text)
        );
    }

    private static Scaffold ForRule(Pack pack, string? version, string? rule, Catalogue catalogue)
    {
        string name = rule ?? "my-rule";
        string id = name.StartsWith($"{pack.Prefix}.", StringComparison.Ordinal) ? name : $"{pack.Prefix}.{name}";
        if (!RuleId().IsMatch(name))
            throw new UsageException(
                $"'{name}' cannot name a rule. Use letters, digits and dashes, as in enough-samples."
            );
        if (catalogue.FindRule(id) is not null)
            throw new UsageException($"There is a rule {id} already. Give --rule another name.");
        string text = Filled("rule", new() { ["ID"] = pack.Id, ["RULE"] = id }).Single().Text;
        string folder = version is null ? pack.Id : $"{pack.Id}/{version}";
        return new Scaffold($"the rule {id}", new Dictionary<string, string> { [$"{folder}/{id}.yaml"] = text });
    }

    private static IEnumerable<(string Name, string Text)> Filled(string template, Dictionary<string, string> values)
    {
        var assembly = typeof(Scaffold).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            if (resource.Replace('\\', '/').Split('/', 2) is not [var folder, var name] || folder != template)
                continue;
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            yield return (name, Placeholder().Replace(reader.ReadToEnd(), found => values[found.Groups[1].Value]));
        }
    }

    [GeneratedRegex("NEW-([A-Z]+)")]
    private static partial Regex Placeholder();

    [GeneratedRegex("^[A-Za-z0-9][A-Za-z0-9._-]{0,79}$")]
    private static partial Regex RuleId();
}
