using System.Security.Cryptography;
using System.Text;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Loading;

/// <summary>Reads a folder of rule files: <c>standard.yaml</c>, and then a file for each chapter in order of name.</summary>
internal static class RulePackReader
{
    public const string HeaderFile = "standard.yaml";

    /// <param name="files">The pack's own files.</param>
    /// <param name="shared">Files of rules that several standards take over with <c>like</c>.</param>
    /// <param name="factTypes">What <c>for</c> may name.</param>
    /// <exception cref="RuleFileException">A file is wrong.</exception>
    public static RulePack Read(IEnumerable<RuleFile> files, IEnumerable<RuleFile> shared, IReadOnlyDictionary<string, Type> factTypes)
    {
        var ordered = files.OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        RuleFile headerFile = ordered.Single(file => Path.GetFileName(file.Path) == HeaderFile);
        Section header = Parse(headerFile).AllowOnly("name", "version", "notes", "constants");
        var constants = RuleReader.Constants(header, []);
        var sharedRules = new Lazy<List<Section>>(() => [.. shared.Select(Parse).SelectMany(file => file.Items)]);

        var reader = new RuleReader(factTypes, constants);
        var rules = new List<Rule>();
        foreach (Section file in ordered.Where(file => file != headerFile).Select(Parse))
        {
            Section? keys = file.IsMap ? file.AllowOnly("when", "otherwise", "rules") : null;
            foreach (Section item in (keys?.Required("rules") ?? file).Items)
            {
                Section rule = item with { RuleId = item.Required("id").Text };
                if (rules.Find(earlier => earlier.Id == rule.RuleId) is { } twin)
                    throw rule.Error($"This id is already used in {twin.Source}.");
                rules.Add(reader.Read(rule["like"] is { } like ? rule with { Shared = FindShared(like, sharedRules.Value) } : rule, keys));
            }
        }

        CheckReferences(rules);
        return new RulePack(rules)
        {
            Name = header.Required("name").Text,
            Version = header.Required("version").Text,
            Notes = [.. header["notes"]?.Items.Select(note => note.Text) ?? []],
            Sha256 = Digest(sharedRules.IsValueCreated ? [.. ordered, .. shared] : ordered),
        };
    }

    private static Section Parse(RuleFile file) => Section.Parse(file.Path, file.Text);

    private static Section FindShared(Section like, List<Section> shared) =>
        shared.Find(rule => rule.Required("id").Text == like.Text)?.AllowOnly(RuleReader.RuleKeys)
        ?? throw like.Error($"'{like.Text}' is not a shared rule.{Names.Suggest(like.Text, [.. shared.Select(rule => rule.Required("id").Text)])}");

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
}
