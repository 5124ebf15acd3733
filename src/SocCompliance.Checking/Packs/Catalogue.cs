using System.Collections.Concurrent;
using System.Text.Json;
using SocCompliance.Checking.Calculators.ImageryCredits;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Calculators.ModelValidation;
using SocCompliance.Checking.Calculators.PlotStocks;
using SocCompliance.Checking.Calculators.ProcessModel;
using SocCompliance.Checking.Calculators.SoilMapping;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Checking.Packs;

/// <summary>The standards and their rules. A pack is read when it is first asked for, and then kept.</summary>
internal sealed class Catalogue
{
    public const string SharedFolder = "shared";

    private readonly ConcurrentDictionary<string, Lazy<RulePack>> _packs = new();

    private readonly UserPack? _own;

    private Catalogue(UserPack? own) => _own = own;

    public static Catalogue BuiltIn { get; } = new(null);

    public static IReadOnlyList<Standard> Standards { get; } = [new GoldStandardModel(), new VerraTool(), new GccTool(), new SocialCarbonModule(), new EcometricMethod()];

    /// <summary>The rules for every submission, then each standard's.</summary>
    public IEnumerable<(string Id, RulePack Pack)> Packs => Standards.Select(standard => (standard.Id, Pack(standard))).Prepend((DataChecks.Id, DataPack));

    public RulePack DataPack => Pack(DataChecks.Id, DataChecks.FactTypes);

    /// <exception cref="UsageException">There is no such standard.</exception>
    public static Standard Find(string id) => Standards.FirstOrDefault(standard => standard.Id == id)
        ?? throw new UsageException($"'{id}' is not a standard that soccheck knows.{Names.Suggest(id, [.. Standards.Select(standard => standard.Id)])}");

    /// <summary>The built-in rules with a user's pack laid over them. It is read whole at once, so no mistake in it waits for its standard.</summary>
    /// <exception cref="RuleFileException">A file of the pack is wrong.</exception>
    public static Catalogue With(string? folder)
    {
        if (folder is null)
            return BuiltIn;
        var catalogue = new Catalogue(new UserPack(folder));
        _ = catalogue.Packs.ToList();
        return catalogue;
    }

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

    /// <summary>The words that these standards' filings use. A user's own rank before ours, and a standard's before the shared.</summary>
    public FilingWords WordsOf(IEnumerable<Standard> standards)
    {
        string[] folders = [.. standards.Select(standard => standard.Id).Distinct(), SharedFolder];
        return new FilingWords([.. folders.SelectMany(folder => _own?.WordsFor(folder) ?? []), .. folders.SelectMany(BuiltInWords)]);
    }

    /// <summary>Reads only the pack that the id's prefix names, if it names one.</summary>
    public Rule? FindRule(string id)
    {
        string prefix = id.Split('.')[0];
        RulePack? pack = prefix == DataChecks.Id ? DataPack : Standards.FirstOrDefault(standard => standard.Prefix == prefix) is { } owner ? Pack(owner) : null;
        return (_own is null ? pack?.Rules : Packs.SelectMany(entry => entry.Pack.Rules))?.FirstOrDefault(rule => rule.Id == id);
    }

    public string? NearestRule(string id) => Names.Nearest(id, Packs.SelectMany(entry => entry.Pack.Rules).Select(rule => rule.Id));

    private static IEnumerable<JsonSection> BuiltInWords(string folder)
    {
        var assembly = typeof(Catalogue).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames())
        {
            if (!resource.Replace('\\', '/').StartsWith($"filings/{folder}/", StringComparison.Ordinal))
                continue;
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            yield return new JsonSection(JsonElement.Parse(reader.ReadToEnd()), "");
        }
    }

    private RulePack Pack(string folder, IReadOnlyDictionary<string, Type> factTypes) =>
        _packs.GetOrAdd(folder, _ => new Lazy<RulePack>(() => RulePackReader.Read(BuiltInFiles(folder), BuiltInFiles(SharedFolder), factTypes, _own?.For(folder)))).Value;
}
