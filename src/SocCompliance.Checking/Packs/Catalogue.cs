using System.Text.Json;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Checking.Packs;

/// <summary>The standards that were found: those under <c>rules/</c>, and those of a user's folder.</summary>
internal sealed class Catalogue
{
    private const char BeforeVersion = '@';

    private readonly UserAmendments? _amendments;
    private readonly Dictionary<string, Standard> _standards;

    private Catalogue(UserFolder? own)
    {
        List<PackFolder> folders =
        [
            .. BuiltInFiles.Versions.Select(ours => new PackFolder(
                ours.Id,
                ours.Version,
                [.. BuiltInFiles.In($"{ours.Id}/{ours.Version}")],
                isFromUser: false
            )),
            .. own?.Versions ?? [],
        ];
        _amendments = own is null ? null : new UserAmendments(own, folders);
        _standards = folders
            .GroupBy(folder => folder.Id)
            .ToDictionary(same => same.Key, same => new Standard(same.Key, [.. same], AmendmentsOf));
        var data = new PackFolder(DataChecks.Id, "", [.. BuiltInFiles.In(DataChecks.Id)], isFromUser: false);
        Data = new Pack(data.Id, data.Version, () => [data], AmendmentsOf);

        Amendments? AmendmentsOf(IReadOnlyList<PackFolder> line) => _amendments?.Of(line);
    }

    public static Catalogue BuiltIn { get; } = new(null);

    /// <summary>The rules for every submission.</summary>
    public Pack Data { get; }

    public IReadOnlyCollection<string> Ids => _standards.Keys;

    /// <summary>In the order of a report.</summary>
    public IEnumerable<Standard> Standards =>
        InOrder(_standards.Values.Select(standard => standard.Default)).Select(pack => _standards[pack.Id]);

    /// <summary>The rules for every submission, then each version of each standard.</summary>
    public IEnumerable<Pack> Packs => Standards.SelectMany(standard => standard.Versions).Prepend(Data);

    /// <summary>The built-in packs with a user's folder. It is read whole at once, so no mistake in it waits for its standard.</summary>
    /// <exception cref="RuleFileException">A file of the folder is wrong.</exception>
    public static Catalogue With(string? folder)
    {
        if (folder is null)
            return BuiltIn;
        var own = new UserFolder(folder);
        var catalogue = new Catalogue(own);
        foreach (Pack pack in catalogue.Packs)
            pack.Verify();
        foreach (PackFolder version in own.Versions)
            catalogue.RequireOwnPrefix(version);
        return catalogue;
    }

    public static IEnumerable<Pack> InOrder(IEnumerable<Pack> packs) =>
        packs.OrderBy(pack => pack.Position).ThenBy(pack => pack.Id, StringComparer.Ordinal);

    /// <summary>The version that <c>ID@VERSION</c> names. For a bare id, the one that its section asks for, or the default.</summary>
    /// <exception cref="UsageException">There is no such standard or version.</exception>
    public Pack Find(string name, JsonSection? sections = null)
    {
        string[] parts = name.Split(BeforeVersion, 2);
        Standard standard = _standards.GetValueOrDefault(parts[0])
            ?? throw new UsageException(
                $"'{parts[0]}' is not a standard that soccheck knows.{Names.Suggest(parts[0], Ids)}"
            );
        if (parts is not [_, var version])
            return standard.ChosenBy(sections?[standard.Id] ?? JsonSection.Empty);
        return standard.Version(version)
            ?? throw new UsageException(
                $"There is no version '{version}' of {standard.Id} here. Use one of: {standard.KnownVersions}."
            );
    }

    /// <summary>One version of each standard that is named.</summary>
    public List<Pack> FindAll(IEnumerable<string> names, JsonSection? sections = null)
    {
        List<Pack> packs = [.. names.Select(name => Find(name, sections)).Distinct()];
        return packs.GroupBy(pack => pack.Id).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new UsageException($"Two versions of {twice.Key} are named. Take one at a time.")
            : packs;
    }

    public bool IsDefault(Pack pack) => _standards[pack.Id].Default == pack;

    /// <summary>The words that these standards' filings use. A user's own rank before ours, and a standard's before the shared.</summary>
    public FilingWords WordsOf(IReadOnlyList<Pack> packs)
    {
        var amended = packs
            .Select(pack => pack.Id)
            .Append(BuiltInFiles.SharedFolder)
            .SelectMany(id => _amendments?.WordsOf(id) ?? []);
        var shared = BuiltInFiles
            .In(BuiltInFiles.SharedFolder)
            .Where(file => PackFolder.NameOf(file) == FilingWords.File);
        return new FilingWords([
            .. amended,
            .. packs.SelectMany(pack => pack.Line.Reverse()).SelectMany(folder => folder.Words),
            .. shared.Select(file => new JsonSection(JsonElement.Parse(file.Text), "")),
        ]);
    }

    /// <summary>In the default version, or else in the newest that has it. Without a user's rules, the prefix says where to look.</summary>
    public Rule? FindRule(string id)
    {
        string prefix = id.Split('.')[0];
        var packs = Standards
            .SelectMany(standard => standard.Versions.Reverse().Prepend(standard.Default))
            .Prepend(Data);
        return packs
            .Where(pack => _amendments is not null || pack.Prefix == prefix)
            .SelectMany(pack => pack.Rules.Rules)
            .FirstOrDefault(rule => rule.Id == id);
    }

    public string? NearestRule(string id) =>
        Names.Nearest(id, Packs.SelectMany(pack => pack.Rules.Rules).Select(rule => rule.Id));

    /// <summary>Evidence and decisions name a rule by its id alone, so no two standards may share one.</summary>
    private void RequireOwnPrefix(PackFolder version)
    {
        string prefix = _standards[version.Id].Version(version.Version)!.Prefix;
        if (Packs.FirstOrDefault(other => other.Prefix == prefix && other.Id != version.Id) is { } owner)
            throw (version.Header["prefix"] ?? version.Header).Error(
                $"The prefix '{prefix}' belongs to {owner.Id}. Choose another."
            );
        foreach (RuleSource rule in UserAmendments.RulesOf([version]))
        {
            UserAmendments.RequirePlainId(rule);
            if (!rule.Id.StartsWith($"{prefix}.", StringComparison.Ordinal))
                throw rule.Rule.Error($"The ids of this standard start with '{prefix}.'.");
        }
    }
}
