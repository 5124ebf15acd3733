using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Packs;

/// <summary>The folder <c>rules/</c>, as it is built into the program.</summary>
internal static class BuiltInFiles
{
    public const string SharedFolder = "shared";

    private static readonly Dictionary<string, string> Resources = typeof(BuiltInFiles)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>Each folder <c>ID/VERSION/</c> that has a header.</summary>
    public static IEnumerable<(string Id, string Version)> Versions =>
        from path in Resources.Keys.Order(StringComparer.Ordinal)
        let steps = path.Split('/')
        where steps is ["rules", _, _, RulePackReader.HeaderFile]
        select (steps[1], steps[2]);

    /// <summary>The rules that several standards take over with <c>like</c>.</summary>
    public static IEnumerable<RuleFile> SharedRules => In(SharedFolder).Where(file => PackFolder.IsYaml(file.Path));

    public static IEnumerable<RuleFile> In(string folder)
    {
        foreach (
            string path in Resources
                .Keys.Where(path => path.StartsWith($"rules/{folder}/", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        )
        {
            using var reader = new StreamReader(
                typeof(BuiltInFiles).Assembly.GetManifestResourceStream(Resources[path])!
            );
            yield return new RuleFile(path, reader.ReadToEnd());
        }
    }
}
