using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Checking.Packs;

/// <summary>
/// A folder of a user's rule files. A rule belongs to the standard that its file's folder names, or else to the one that its
/// id starts with, or else to the checks for every submission.
/// </summary>
internal sealed class UserPack
{
    private const long LargestFileBytes = 1 << 20;

    private static readonly string[] Folders = [DataChecks.Id, Catalogue.SharedFolder, .. Catalogue.Standards.Select(standard => standard.Id)];

    private readonly List<(string Owner, RuleFile File, RuleSource? Rule, Section? Header)> _entries = [];
    private readonly ILookup<string, JsonSection> _words;

    public UserPack(string folder)
    {
        if (!Directory.Exists(folder))
            throw new UsageException($"{folder}: There is no such folder. Name the one that holds your rule files.");
        List<BundleFile> files = [.. FolderReader.List(folder).OrderBy(file => file.Path, StringComparer.Ordinal)];
        _words = files.Where(file => Path.GetFileName(file.Path) == FilingWords.File)
            .ToLookup(file => file.Path.Split('/').FirstOrDefault(Folders[2..].Contains) ?? Catalogue.SharedFolder, FilingWords.Read);
        foreach (BundleFile found in files.Where(file => file.Extension is ".yaml" or ".yml"))
            Add(new RuleFile($"pack/{found.Path}", new TextFile(found, LargestFileBytes).ReadToEnd().ReplaceLineEndings("\n"), Path.Join(folder, found.Path)));
        if (_entries.Count == 0 && _words.Count == 0)
            throw new UsageException($"{folder}: It holds no rule in a .yaml file. The manual's page on writing a rule shows one.");

        var shared = Catalogue.BuiltInFiles(Catalogue.SharedFolder).Select(RulePackReader.Parse).SelectMany(RuleSource.In).Select(source => source.Id).ToList();
        var borrowed = _entries.Select(entry => entry.Rule?.Rule["like"]?.Text).ToList();
        if (_entries.Find(entry => entry is { Owner: Catalogue.SharedFolder, Rule.Id: var id } && !shared.Contains(id) && !borrowed.Contains(id)).Rule is { } idle)
            throw idle.Rule.Error($"No rule is 'like' this shared one.{Names.Suggest(idle.Id, shared)}");
    }

    public PackOverlay? For(string standard)
    {
        var entries = _entries.FindAll(entry => entry.Owner == standard || entry.Owner == Catalogue.SharedFolder);
        return entries.Count == 0 ? null : new PackOverlay(RulesOf(standard), RulesOf(Catalogue.SharedFolder), [.. entries.Select(entry => entry.Header).OfType<Section>()], [.. entries.Select(entry => entry.File).Distinct()]);

        List<RuleSource> RulesOf(string owner) => [.. entries.Where(entry => entry.Owner == owner).Select(entry => entry.Rule).OfType<RuleSource>()];
    }

    public IEnumerable<JsonSection> WordsFor(string standard) => _words[standard];

    private static string? OwnerOf(string ruleId) =>
        ruleId.Split('.')[0] is var prefix && prefix == DataChecks.Id ? prefix : Catalogue.Standards.FirstOrDefault(standard => standard.Prefix == prefix)?.Id;

    private void Add(RuleFile file)
    {
        string[] path = file.Path.Split('/')[1..];
        string? owner = path[..^1].FirstOrDefault(Folders.Contains);
        if (owner is null && path[..^1].Select(name => Names.Nearest(name, Folders[2..])).FirstOrDefault(name => name is not null) is { } nearest)
            throw new BundleException(file.ShownAs!, null, $"Its folder names no standard. Did you mean '{nearest}'?");
        Section content = RulePackReader.Parse(file);
        if (path[^1] == RulePackReader.HeaderFile)
        {
            _entries.Add((owner is null or Catalogue.SharedFolder ? throw content.Error("Put this file in a folder that is named for its standard.") : owner, file, null, content));
            return;
        }

        foreach (RuleSource rule in RuleSource.In(content))
        {
            string? named = OwnerOf(rule.Id), own = owner ?? named ?? DataChecks.Id;
            if (rule.Id.Length == 0 || !rule.Id.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' or '_'))
                throw rule.Rule.Error("An id has only letters, digits, dots and dashes.");
            if (own != (named ?? own) || _entries.Exists(entry => entry.Rule?.Id == rule.Id && entry.Owner != own))
                throw rule.Rule.Error(named is null ? "This id is used for another standard too. Give each rule its own." : $"This id belongs to {named}. Move the rule to that folder.");
            _entries.Add((own, file, rule, null));
        }
    }
}
