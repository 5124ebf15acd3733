using System.Text.Json;
using System.Text.RegularExpressions;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Checking.Packs;

/// <summary>What a user lays over one version of a standard.</summary>
internal sealed record Amendments(PackOverlay Rules, IReadOnlyList<RuleFile> Schemas);

/// <summary>
/// A user's files that change standards. A rule belongs to the standard that its file's folder names, or else to the one that
/// its id starts with, or else to the checks for every submission. In a version's folder, it changes only that version.
/// </summary>
internal sealed partial class UserAmendments
{
    private readonly IReadOnlyList<PackFolder> _versions;
    private readonly string[] _standards;
    private readonly List<Entry> _entries = [];
    private readonly List<(string Owner, RuleFile File)> _words = [];

    /// <param name="folder">The user's.</param>
    /// <param name="versions">Of every standard, ours and the user's.</param>
    public UserAmendments(UserFolder folder, IReadOnlyList<PackFolder> versions)
    {
        _versions = versions;
        _standards = [.. versions.Select(version => version.Id).Distinct()];
        foreach (BundleFile file in folder.Others)
            Add(file, folder);

        var shared = BuiltInFiles
            .SharedRules.Select(RulePackReader.Parse)
            .SelectMany(RuleSource.In)
            .Select(source => source.Id)
            .ToList();
        var borrowed = _entries
            .Select(entry => entry.Rule)
            .Concat(RulesOf(folder.Versions))
            .Select(source => source?.Rule["like"]?.Text)
            .ToList();
        if (
            _entries
                .Find(entry =>
                    entry is { Owner: BuiltInFiles.SharedFolder, Rule.Id: var id }
                    && !shared.Contains(id)
                    && !borrowed.Contains(id)
                )
                ?.Rule is
            { } idle
        )
            throw idle.Rule.Error($"No rule is 'like' this shared one.{Names.Suggest(idle.Id, shared)}");
    }

    public static IEnumerable<RuleSource> RulesOf(IEnumerable<PackFolder> versions) =>
        versions.SelectMany(version => version.Layer.Chapters).Select(RulePackReader.Parse).SelectMany(RuleSource.In);

    public static void RequirePlainId(RuleSource rule)
    {
        if (rule.Id.Length == 0 || !rule.Id.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' or '_'))
            throw rule.Rule.Error("An id has only letters, digits, dots and dashes.");
    }

    /// <param name="line">A version, after those that it extends.</param>
    public Amendments? Of(IReadOnlyList<PackFolder> line)
    {
        var own = _entries.FindAll(entry =>
            entry.Owner == line[^1].Id && (entry.Version is null || entry.Version == line[^1].Version)
        );
        var shared = _entries.FindAll(entry => entry.Owner == BuiltInFiles.SharedFolder);
        if (own.Count + shared.Count == 0)
            return null;
        var rules = new PackOverlay(
            [.. own.Select(entry => entry.Rule).OfType<RuleSource>()],
            [.. shared.Select(entry => entry.Rule).OfType<RuleSource>()],
            [.. own.Select(entry => entry.Header).OfType<Section>()],
            [.. _entries.Intersect(own.Concat(shared)).Select(entry => entry.File).Distinct()]
        );
        return new Amendments(
            rules,
            [.. own.Select(entry => entry.File).Where(file => PackFolder.NameOf(file) == PackFolder.SchemaFile)]
        );
    }

    public IEnumerable<JsonSection> WordsOf(string standard) =>
        _words
            .Where(entry => entry.Owner == standard)
            .Select(entry => new JsonSection(JsonElement.Parse(entry.File.Text), ""));

    [GeneratedRegex(@"^v?\d+\.\d")]
    private static partial Regex VersionName();

    private string? OwnerOf(string ruleId)
    {
        string prefix = ruleId.Split('.')[0];
        return prefix == DataChecks.Id
            ? prefix
            : _versions.FirstOrDefault(version => version.Header["prefix"]?.Text == prefix)?.Id;
    }

    private void Add(BundleFile found, UserFolder folder)
    {
        string[] path = found.Path.Split('/');
        string? standard = path[..^1].FirstOrDefault(_standards.Contains);
        string? version = path[..^1]
            .FirstOrDefault(name => _versions.Any(known => known.Id == standard && known.Version == name));
        if (standard is not null && version is null && path[..^1].FirstOrDefault(VersionName().IsMatch) is { } unknown)
        {
            throw new BundleException(
                folder.Read(found).ShownAs!,
                null,
                $"{standard} has no version {unknown}. Rename the folder, or give it a {RulePackReader.HeaderFile} that says what it 'extends'."
            );
        }

        if (path[^1] == FilingWords.File)
            _words.Add((standard ?? BuiltInFiles.SharedFolder, folder.Read(found)));
        else if (path[^1] != PackFolder.SchemaFile)
            AddRules(folder.Read(found), path[..^1], version);
        else if (standard is not null)
            _entries.Add(new Entry(standard, version, folder.Read(found)));
    }

    private void AddRules(RuleFile file, string[] folders, string? version)
    {
        string? owner = folders.FirstOrDefault(name =>
            name is DataChecks.Id or BuiltInFiles.SharedFolder || _standards.Contains(name)
        );
        if (
            owner is null
            && folders.Select(name => Names.Nearest(name, _standards)).FirstOrDefault(name => name is not null)
                is { } nearest
        )
            throw new BundleException(file.ShownAs!, null, $"Its folder names no standard. Did you mean '{nearest}'?");
        Section content = RulePackReader.Parse(file);
        if (PackFolder.NameOf(file) == RulePackReader.HeaderFile)
        {
            if (owner is null or BuiltInFiles.SharedFolder)
                throw content.Error(
                    "Put this file in a folder that is named for its standard. A new standard's goes in ID/VERSION/, and --rules names the folder above ID."
                );
            _entries.Add(new Entry(owner, version, file) { Header = content });
            return;
        }

        foreach (RuleSource rule in RuleSource.In(content))
        {
            RequirePlainId(rule);
            string? named = OwnerOf(rule.Id);
            string own = owner ?? named ?? DataChecks.Id;
            if (named is not null && named != own)
                throw rule.Rule.Error($"This id belongs to {named}. Move the rule to that folder.");
            if (_entries.Exists(entry => entry.Rule?.Id == rule.Id && entry.Owner != own))
                throw rule.Rule.Error("This id is used for another standard too. Give each rule its own.");
            _entries.Add(new Entry(own, version, file) { Rule = rule });
        }
    }

    private sealed record Entry(string Owner, string? Version, RuleFile File)
    {
        public RuleSource? Rule { get; init; }

        public Section? Header { get; init; }
    }
}
