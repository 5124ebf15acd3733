using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Loading;

/// <summary>Reads a standard's rules: its first version, each version that extends it, and then what a user's pack lays over them.</summary>
internal sealed class RulePackReader
{
    public const string HeaderFile = "standard.yaml";

    /// <summary>The keys of a header that say what is measured. The rules only read the result.</summary>
    public static readonly string[] SettingKeys = ["calculators", "subjects", "columns", "figures", "claim"];

    public static readonly string[] HeaderKeys =
    [
        "name",
        "version",
        "prefix",
        "extends",
        "default",
        "position",
        "withdraws",
        "notes",
        "constants",
        .. SettingKeys,
    ];

    private readonly Lazy<List<Section>> _shared;
    private readonly OrderedDictionary<string, StatedRule> _stated = [];
    private readonly OrderedDictionary<string, (RuleSource Source, Rule Rule)> _rules = [];
    private readonly Dictionary<string, object> _constants;

    private RulePackReader(
        IReadOnlyList<PackLayer> layers,
        IEnumerable<RuleFile> shared,
        IReadOnlyDictionary<string, FactType> factTypes,
        PackOverlay? own
    )
    {
        _constants = Constants(layers.Select(layer => layer.Header).Concat(own?.Headers ?? []));
        _shared = new Lazy<List<Section>>(() =>
            [.. own?.Shared.Select(source => source.Rule) ?? [], .. shared.Select(Parse).SelectMany(file => file.Items)]
        );
        foreach (RuleSource source in RulesOf(layers[0]))
            _stated[source.Id] = new StatedRule(source, null, layers[0].IsFromUser);
        foreach (PackLayer layer in layers.Skip(1))
        {
            foreach (Section id in (layer.Header["withdraws"]?.Items ?? []).Where(id => !_stated.Remove(id.Text)))
                throw id.Error(
                    $"The version that this one extends has no rule '{id.Text}'.{Names.Suggest(id.Text, _stated.Keys)}"
                );
            foreach (RuleSource source in RulesOf(layer))
                LayOver(source, layer.IsFromUser);
        }

        foreach (RuleSource source in Distinct(own?.Rules ?? []).Select(WithShared))
            LayOver(source, isFromUser: true);

        // Only what is left is read, as a rule that is withdrawn or replaced may name inputs that this version lacks.
        var reader = new RuleReader(factTypes, _constants);
        foreach (var (id, (source, replaced, isFromUser)) in _stated)
            _rules[id] = (source, reader.Read(source.Rule, source.FileKeys, replaced) with { IsFromUser = isFromUser });

        List<Section> headers = [.. layers.Select(layer => layer.Header), .. own?.Headers ?? []];
        foreach (var (at, header) in headers.Index().Skip(1).Where(header => header.Item["constants"] is not null))
        {
            var settings = SettingKeys.SelectMany(key => headers.Select(each => each[key]?.Node.ToString()));
            RefuseIdleConstants(
                header,
                Constants(headers.Take(at)).Keys,
                string.Join('\n', _rules.Values.Select(entry => entry.Source.Wording()).Concat(settings))
            );
            RefuseHiddenConstants(header, Constants(headers.Take(at)).Keys);
        }
    }

    /// <param name="layers">The version that extends no other, and then each that leads to the wanted one.</param>
    /// <param name="shared">Files of rules that several standards take over with <c>like</c>.</param>
    /// <param name="factTypes">What <c>for</c> may name.</param>
    /// <param name="own">A user's rules.</param>
    /// <exception cref="RuleFileException">A file is wrong.</exception>
    public static RulePack Read(
        IReadOnlyList<PackLayer> layers,
        IEnumerable<RuleFile> shared,
        IReadOnlyDictionary<string, FactType> factTypes,
        PackOverlay? own = null
    )
    {
        var read = new RulePackReader(layers, shared, factTypes, own);
        List<Rule> rules = [.. read._rules.Values.Select(entry => entry.Rule)];
        if (rules.Count == 0)
            throw layers[^1]
                .Header.Error(
                    "This standard has no rule, so it would pass anything. Add a file of rules beside this one."
                );
        CheckReferences(rules);

        // A user's mistake must not wait for a bundle that meets it. Our own rules are read whole by the tests.
        if (own is not null || layers.Any(layer => layer.IsFromUser))
            rules.ForEach(rule => rule.ReadWhole());

        // A standard that is wholly the user's has nothing built in to differ from.
        List<PackLayer> ours = [.. layers.TakeWhile(layer => !layer.IsFromUser)];
        bool isAmended = own is not null || (ours.Count > 0 && ours.Count < layers.Count);
        var changes = isAmended
            ? read.ChangesFrom(new RulePackReader(ours.Count > 0 ? ours : layers, shared, factTypes, null))
            : [];
        List<string> switchedOff =
        [
            .. changes
                .Where(change => change.Value == RuleChange.Changed)
                .Select(change => change.Key)
                .Where(id => rules.Find(rule => rule.Id == id)?.IsSwitchedOff ?? true),
        ];
        foreach (string file in own?.ChangedSettings ?? [])
            changes[file] = RuleChange.Changed;

        List<string> stated =
        [
            .. layers
                .LastOrDefault(layer => layer.Header["notes"] is not null)
                ?.Header["notes"]!.Items.Select(note => note.Text)
                ?? [],
        ];
        List<string> notes =
        [
            .. stated.Union(
                (own?.Headers ?? []).SelectMany(keys => keys["notes"]?.Items ?? []).Select(note => note.Text)
            ),
        ];
        bool differs = own is not null && (changes.Count > 0 || notes.Count > stated.Count);
        return new RulePack(rules)
        {
            SwitchedOff = switchedOff,
            Name = (layers.LastOrDefault(layer => layer.Header["name"] is not null) ?? layers[0])
                .Header.Required("name")
                .Text,
            Version = layers[^1].Header.Required("version").Text,
            Notes = layers[^1].IsFromUser
                ? [.. notes, "This version's rules come from a pack of the user's, and not with soccheck."]
                : notes,
            Changes = changes,
            Sha256 = Digest([
                .. layers.SelectMany(layer => layer.Files),
                .. read._shared.IsValueCreated ? shared : [],
                .. differs ? own!.Files : [],
            ]),
        };
    }

    /// <summary>A later header's constant replaces an earlier one's.</summary>
    public static Dictionary<string, object> Constants(IEnumerable<Section> headers) =>
        headers.Aggregate(new Dictionary<string, object>(), (all, next) =>
            RuleReader.Constants(next.AllowOnly(HeaderKeys), all)
        );

    public static Section Parse(RuleFile file) => Section.Parse(file.ShownAs ?? file.Path, file.Text);

    private static IEnumerable<RuleSource> Distinct(IEnumerable<RuleSource> sources)
    {
        var seen = new Dictionary<string, Section>();
        return sources.Select(source =>
            seen.TryAdd(source.Id, source.Rule)
                ? source
                : throw source.Rule.Error(
                    $"This id is already used in {seen[source.Id].File}, line {seen[source.Id].Line}."
                )
        );
    }

    /// <summary>A misspelt constant would leave the old threshold in force without a word.</summary>
    private static void RefuseIdleConstants(Section owner, IReadOnlyCollection<string> known, string wording)
    {
        foreach (var (name, value) in owner["constants"]?.Entries ?? [])
        {
            if (!known.Contains(name) && !Mentions(wording, name))
                throw value.Error($"Nothing uses the constant '{name}'.{Names.Suggest(name, known)}");
        }
    }

    private static bool Mentions(string wording, string name) => Regex.IsMatch(wording, $@"\b{Regex.Escape(name)}\b");

    private static void CheckReferences(List<Rule> rules)
    {
        var byId = rules.ToDictionary(rule => rule.Id);
        foreach (Rule rule in rules)
        {
            if (rule.RestsOn.Concat(rule.Supersedes).FirstOrDefault(id => !byId.ContainsKey(id)) is { } unknown)
                throw new RuleFileException(
                    $"{rule.Source}, rule {rule.Id}: '{unknown}' is not a rule of this standard.{Names.Suggest(unknown, byId.Keys)}"
                );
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
                throw new RuleFileException(
                    $"{rule.Source}, rule {rule.Id}: It rests on itself, through 'restsOn'. Break the circle."
                );
        }
    }

    private static string Digest(IEnumerable<RuleFile> files)
    {
        return Sha256(string.Concat(files.Select(file => $"{Sha256(file.Text)}  {file.Path}\n")));

        static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    /// <summary>A rule's own constant wins over the pack's, so a new threshold given for the pack would change nothing.</summary>
    private void RefuseHiddenConstants(Section header, IReadOnlyCollection<string> known)
    {
        foreach (var (name, value) in header["constants"]!.Entries.Where(entry => !known.Contains(entry.Key)))
        {
            List<StatedRule> users = [.. _stated.Values.Where(rule => Mentions(rule.Source.Wording(), name))];
            if (users.Count > 0 && users.TrueForAll(rule => rule.HasOwn(name)))
                throw value.Error(
                    $"The rule {users[0].Source.Id} has its own '{name}', which wins. Give the constant under that rule."
                );
        }
    }

    private IEnumerable<RuleSource> RulesOf(PackLayer layer) =>
        Distinct(layer.Chapters.Select(Parse).SelectMany(RuleSource.In)).Select(WithShared);

    private RuleSource WithShared(RuleSource source) =>
        source.Rule["like"] is not { } like
            ? source
            : source with
            {
                Rule = source.Rule with
                {
                    Shared = _shared
                        .Value.Find(rule => rule.Required("id").Text == like.Text)
                        ?.AllowOnly(RuleReader.RuleKeys)
                        ?? throw like.Error(
                            $"'{like.Text}' is not a shared rule.{Names.Suggest(like.Text, [.. _shared.Value.Select(rule => rule.Required("id").Text)])}"
                        ),
                },
            };

    /// <summary>A rule with a known id and no <c>for</c> changes only the keys that it gives. Any other stands alone.</summary>
    private void LayOver(RuleSource source, bool isFromUser)
    {
        RuleSource? ours = _stated.GetValueOrDefault(source.Id)?.Source;
        var known = _stated.GetValueOrDefault(source.Id)?.ConstantsOver(_constants) ?? _constants;
        if (source.Rule.AllowOnly(RuleReader.RuleKeys)["for"] is null)
        {
            source = ours is null
                ? throw source.Rule.Error(
                    $"There is no such rule to amend.{Names.Suggest(source.Id, _stated.Keys)} A new rule needs 'for', 'title', 'clause' and 'kind'."
                )
                : new RuleSource(
                    source.Rule with
                    {
                        Shared = ours.Rule,
                    },
                    source.FileKeys?["when"] is null ? ours.FileKeys : source.FileKeys
                );
        }

        _stated[source.Id] = new StatedRule(source, ours?.Rule, isFromUser);
        RefuseIdleConstants(source.Rule, known.Keys, source.Wording());
    }

    private Dictionary<string, RuleChange> ChangesFrom(RulePackReader builtIn)
    {
        var changes = _rules
            .Where(entry => !builtIn._rules.TryGetValue(entry.Key, out var ours) || Gist(ours) != Gist(entry.Value))
            .ToDictionary(
                entry => entry.Key,
                entry => builtIn._rules.ContainsKey(entry.Key) ? RuleChange.Changed : RuleChange.Added
            );
        foreach (string withdrawn in builtIn._rules.Keys.Except(_rules.Keys))
            changes[withdrawn] = RuleChange.Changed;
        return changes;

        // A constant of the whole pack counts for the rules that name it; a rule's own may also steer a calculator.
        string Gist((RuleSource Source, Rule Rule) entry) =>
            entry.Source.Wording() is var wording
                ? wording
                    + string.Concat(
                        entry
                            .Rule.Constants.Where(constant =>
                                !_constants.ContainsKey(constant.Key)
                                || wording.Contains(constant.Key, StringComparison.Ordinal)
                            )
                            .OrderBy(constant => constant.Key, StringComparer.Ordinal)
                            .Select(constant =>
                                $"\n{constant.Key}={(constant.Value is List<string> list ? string.Join('|', list) : constant.Value)}"
                            )
                    )
                : "";
    }
}
