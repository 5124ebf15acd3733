using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Loading;

/// <summary>Reads a folder of rule files: <c>standard.yaml</c>, then a file for each chapter in order of name, and then what a user's pack lays over them.</summary>
internal sealed class RulePackReader
{
    public const string HeaderFile = "standard.yaml";

    private static readonly string[] HeaderKeys = ["name", "version", "notes", "constants"];

    private readonly Lazy<List<Section>> _shared;
    private readonly OrderedDictionary<string, (RuleSource Source, Rule Rule)> _rules = [];
    private readonly Dictionary<string, object> _constants;
    private readonly RuleReader _reader;

    private RulePackReader(Section header, IEnumerable<RuleFile> chapters, IEnumerable<RuleFile> shared, IReadOnlyDictionary<string, Type> factTypes, PackOverlay? own)
    {
        _constants = (own?.Headers ?? []).Aggregate(RuleReader.Constants(header, []), (all, next) => RuleReader.Constants(next.AllowOnly(HeaderKeys), all));
        _shared = new Lazy<List<Section>>(() => [.. own?.Shared.Select(source => source.Rule) ?? [], .. shared.Select(Parse).SelectMany(file => file.Items)]);
        _reader = new RuleReader(factTypes, _constants);
        foreach (RuleSource source in Distinct(chapters.Select(Parse).SelectMany(RuleSource.In)).Select(WithShared))
            _rules[source.Id] = (source, _reader.Read(source.Rule, source.FileKeys));
        foreach (RuleSource source in Distinct(own?.Rules ?? []).Select(WithShared))
            LayOver(source);
        foreach (Section extra in own?.Headers ?? [])
            RefuseIdleConstants(extra, RuleReader.Constants(header, []).Keys, string.Join('\n', _rules.Values.Select(entry => entry.Source.Wording())));
    }

    /// <param name="files">The pack's own files.</param>
    /// <param name="shared">Files of rules that several standards take over with <c>like</c>.</param>
    /// <param name="factTypes">What <c>for</c> may name.</param>
    /// <param name="own">A user's rules.</param>
    /// <exception cref="RuleFileException">A file is wrong.</exception>
    public static RulePack Read(IEnumerable<RuleFile> files, IEnumerable<RuleFile> shared, IReadOnlyDictionary<string, Type> factTypes, PackOverlay? own = null)
    {
        var ordered = files.OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        RuleFile headerFile = ordered.Single(file => Path.GetFileName(file.Path) == HeaderFile);
        Section header = Parse(headerFile).AllowOnly(HeaderKeys);
        var chapters = ordered.Where(file => file != headerFile);
        var read = new RulePackReader(header, chapters, shared, factTypes, own);
        List<Rule> rules = [.. read._rules.Values.Select(entry => entry.Rule)];
        CheckReferences(rules);
        var changes = own is null ? [] : read.ChangesFrom(new RulePackReader(header, chapters, shared, factTypes, null));
        List<string> notes = [.. (own?.Headers ?? []).Prepend(header).SelectMany(keys => keys["notes"]?.Items ?? []).Select(note => note.Text).Distinct()];
        bool differs = changes.Count > 0 || (own is not null && notes.Count > (header["notes"]?.Items.Count() ?? 0));
        return new RulePack(rules)
        {
            Name = header.Required("name").Text,
            Version = header.Required("version").Text,
            Notes = notes,
            Changes = changes,
            Sha256 = Digest([.. ordered, .. read._shared.IsValueCreated ? shared : [], .. differs ? own!.Files : []]),
        };
    }

    public static Section Parse(RuleFile file) => Section.Parse(file.ShownAs ?? file.Path, file.Text);

    private static IEnumerable<RuleSource> Distinct(IEnumerable<RuleSource> sources)
    {
        var seen = new Dictionary<string, Section>();
        return sources.Select(source => seen.TryAdd(source.Id, source.Rule) ? source : throw source.Rule.Error($"This id is already used in {seen[source.Id].File}, line {seen[source.Id].Line}."));
    }

    /// <summary>A misspelt constant would leave the old threshold in force without a word.</summary>
    private static void RefuseIdleConstants(Section owner, IReadOnlyCollection<string> known, string wording)
    {
        foreach (var (name, value) in owner["constants"]?.Entries ?? [])
        {
            if (!known.Contains(name) && !Regex.IsMatch(wording, $@"\b{Regex.Escape(name)}\b"))
                throw value.Error($"Nothing uses the constant '{name}'.{Names.Suggest(name, known)}");
        }
    }

    private static void CheckReferences(List<Rule> rules)
    {
        var byId = rules.ToDictionary(rule => rule.Id);
        foreach (Rule rule in rules)
        {
            if (rule.RestsOn.Concat(rule.Supersedes).FirstOrDefault(id => !byId.ContainsKey(id)) is { } unknown)
                throw new RuleFileException($"{rule.Source}, rule {rule.Id}: '{unknown}' is not a rule of this standard.{Names.Suggest(unknown, byId.Keys)}");
        }

        foreach (Rule rule in rules.Where(rule => rule.RestsOn.Count > 0))
        {
            var beneath = new HashSet<string>();
            var open = new Stack<string>(rule.RestsOn);
            while (open.TryPop(out string? id))
            {
                foreach (string next in beneath.Add(id) ? byId[id].RestsOn : [])
                    open.Push(next);
            }

            if (beneath.Contains(rule.Id))
                throw new RuleFileException($"{rule.Source}, rule {rule.Id}: It rests on itself, through 'restsOn'. Break the circle.");
        }
    }

    private static string Digest(IEnumerable<RuleFile> files)
    {
        return Sha256(string.Concat(files.Select(file => $"{Sha256(file.Text)}  {file.Path}\n")));

        static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    private RuleSource WithShared(RuleSource source) => source.Rule["like"] is not { } like ? source : source with
    {
        Rule = source.Rule with
        {
            Shared = _shared.Value.Find(rule => rule.Required("id").Text == like.Text)?.AllowOnly(RuleReader.RuleKeys)
                ?? throw like.Error($"'{like.Text}' is not a shared rule.{Names.Suggest(like.Text, [.. _shared.Value.Select(rule => rule.Required("id").Text)])}"),
        },
    };

    /// <summary>A rule with a known id and no <c>for</c> changes only the keys that it gives. Any other stands alone.</summary>
    private void LayOver(RuleSource source)
    {
        RuleSource? ours = _rules.TryGetValue(source.Id, out var known) ? known.Source : null;
        if (source.Rule.AllowOnly(RuleReader.RuleKeys)["for"] is null)
        {
            source = ours is null
                ? throw source.Rule.Error($"There is no such rule to amend.{Names.Suggest(source.Id, _rules.Keys)} A new rule needs 'for', 'title', 'clause' and 'kind'.")
                : new RuleSource(source.Rule with { Shared = ours.Rule }, source.FileKeys?["when"] is null ? ours.FileKeys : source.FileKeys);
        }

        _rules[source.Id] = (source, _reader.Read(source.Rule, source.FileKeys, ours?.Rule) with { IsFromUser = true });
        RefuseIdleConstants(source.Rule, [.. known.Rule?.Constants.Keys ?? _constants.Keys], source.Wording());
    }

    private Dictionary<string, RuleChange> ChangesFrom(RulePackReader builtIn)
    {
        return _rules.Where(entry => !builtIn._rules.TryGetValue(entry.Key, out var ours) || Gist(ours) != Gist(entry.Value))
            .ToDictionary(entry => entry.Key, entry => builtIn._rules.ContainsKey(entry.Key) ? RuleChange.Changed : RuleChange.Added);

        // A constant of the whole pack counts for the rules that name it; a rule's own may also steer a calculator.
        string Gist((RuleSource Source, Rule Rule) entry) => entry.Source.Wording() is var wording
            ? wording + string.Concat(entry.Rule.Constants.Where(constant => !_constants.ContainsKey(constant.Key) || wording.Contains(constant.Key, StringComparison.Ordinal))
                .OrderBy(constant => constant.Key, StringComparer.Ordinal).Select(constant => $"\n{constant.Key}={(constant.Value is List<string> list ? string.Join('|', list) : constant.Value)}"))
            : "";
    }
}
