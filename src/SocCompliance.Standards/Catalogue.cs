using System.Collections.Concurrent;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;
using SocCompliance.Standards.Data;
using SocCompliance.Standards.Ecometric;
using SocCompliance.Standards.Gcc;
using SocCompliance.Standards.GoldStandard;
using SocCompliance.Standards.SocialCarbon;
using SocCompliance.Standards.Verra;

namespace SocCompliance.Standards;

/// <summary>The standards and their rules. A pack is read when it is first asked for, and then kept.</summary>
/// <param name="ruleFiles">Lists the files of a folder of <c>rules/</c>.</param>
internal sealed class Catalogue(Func<string, IEnumerable<RuleFile>> ruleFiles)
{
    private const string SharedFolder = "shared";

    private readonly ConcurrentDictionary<string, Lazy<RulePack>> _packs = new();

    public static Catalogue BuiltIn { get; } = new(BuiltInFiles);

    public static IReadOnlyList<Standard> Standards { get; } = [new GoldStandardModel(), new VerraTool(), new GccTool(), new SocialCarbonModule(), new EcometricMethod()];

    /// <summary>The rules for every submission, then each standard's.</summary>
    public IEnumerable<(string Id, RulePack Pack)> Packs => Standards.Select(standard => (standard.Id, Pack(standard))).Prepend((DataChecks.Id, DataPack));

    public RulePack DataPack => Pack(DataChecks.Id, DataChecks.FactTypes);

    /// <exception cref="UsageException">There is no such standard.</exception>
    public static Standard Find(string id) => Standards.FirstOrDefault(standard => standard.Id == id)
        ?? throw new UsageException($"'{id}' is not a standard that soccheck knows.{Names.Suggest(id, [.. Standards.Select(standard => standard.Id)])}");

    public static IEnumerable<RuleFile> BuiltInFiles(string folder)
    {
        var assembly = typeof(Catalogue).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames())
        {
            string path = resource.Replace('\\', '/');
            if (!path.StartsWith($"rules/{folder}/", StringComparison.Ordinal))
                continue;
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            yield return new RuleFile(path, reader.ReadToEnd());
        }
    }

    public RulePack Pack(Standard standard) => Pack(standard.Id, standard.FactTypes);

    /// <summary>Reads only the pack that the id's prefix names, if it names one.</summary>
    public Rule? FindRule(string id)
    {
        string prefix = id.Split('.')[0];
        RulePack? pack = prefix == DataChecks.Id ? DataPack : Standards.FirstOrDefault(standard => standard.Prefix == prefix) is { } owner ? Pack(owner) : null;
        return pack?.Rules.FirstOrDefault(rule => rule.Id == id);
    }

    public string? NearestRule(string id) => Names.Nearest(id, Packs.SelectMany(entry => entry.Pack.Rules).Select(rule => rule.Id));

    private RulePack Pack(string folder, IReadOnlyDictionary<string, Type> factTypes) =>
        _packs.GetOrAdd(folder, _ => new Lazy<RulePack>(() => RulePackReader.Read(ruleFiles(folder), ruleFiles(SharedFolder), factTypes))).Value;
}
