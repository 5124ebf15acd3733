using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Loading;

/// <summary>Reads one rule, and checks each of its expressions against the fact that it is for.</summary>
internal sealed class RuleReader(
    IReadOnlyDictionary<string, FactType> factTypes,
    IReadOnlyDictionary<string, object> constants
)
{
    public static readonly string[] CheckKeys =
    [
        "if",
        "each",
        "where",
        "none",
        "require",
        "lowest",
        "highest",
        "detail",
        "met",
        "unmet",
    ];

    public static readonly string[] RuleKeys =
    [
        "id",
        "like",
        "title",
        "clause",
        "kind",
        "for",
        "when",
        "otherwise",
        "also",
        "evidence",
        "remedy",
        "ours",
        "interpretation",
        "constants",
        "restsOn",
        "supersedes",
        "examples",
        .. CheckKeys,
    ];

    /// <param name="rule">The rule's own keys.</param>
    /// <param name="file">The file's keys, whose condition comes before the rule's.</param>
    /// <param name="replaced">The built-in rule with this id. Its constants stay, because a calculator may need them.</param>
    public Rule Read(Section rule, Section? file, Section? replaced = null)
    {
        rule.AllowOnly(RuleKeys);
        Section factName = rule.Required("for");
        FactType factType = factTypes.GetValueOrDefault(factName.Text)
            ?? throw factName.Error(
                $"'{factName.Text}' is not a fact of this standard.{Names.Suggest(factName.Text, [.. factTypes.Keys])}"
            );
        var vocabulary = new Vocabulary(
            factType,
            Constants(rule, replaced is null ? constants : Constants(replaced, constants))
        );
        Kind kind = Word<Kind>(rule.Required("kind"));
        if (kind.IsEvidenceOnly() && CheckKeys.Append("also").FirstOrDefault(key => rule[key] is not null) is { } stray)
            throw rule.Required(stray)
                .Error(
                    $"A {kind.Word()} rule only asks for evidence, so it takes no '{stray}'. Use 'when' to limit it."
                );

        Section[] checks = kind.IsEvidenceOnly()
            ? []
            : [rule, .. rule["also"]?.Items.Select(check => check.AllowOnly(CheckKeys)) ?? []];
        Vocabulary[] reach = [vocabulary, .. checks.Select(check => WithRows(check, vocabulary))];
        return new Rule(
            rule.Required("id").Text,
            rule.Required("title").Text,
            rule.Required("clause").Text,
            kind,
            factName.Text
        )
        {
            Source = $"{rule.File}, line {rule.Line}",
            Constants = vocabulary.Constants,
            Conditions =
            [
                .. Conditions(file, vocabulary).Select(condition => condition with { HeadsFile = file!.File }),
                .. Conditions(rule, vocabulary),
            ],
            Checks = [.. checks.Select(check => ReadCheck(check, vocabulary))],
            Evidence = ReadEvidence(rule, kind),
            Remedy = rule["remedy"]?.Text,
            Ours = rule["ours"]?.Text,
            Interpretation = rule["interpretation"]?.Text,
            RestsOn = [.. rule["restsOn"]?.Items.Select(id => id.Text) ?? []],
            Supersedes = [.. rule["supersedes"]?.Items.Select(id => id.Text) ?? []],
            Examples =
            [
                .. (replaced is null ? rule : rule with { Shared = null })["examples"]
                    ?.Items.Select(example => ExampleReader.Read(example, reach))
                    ?? [],
            ],
        };
    }

    public static Dictionary<string, object> Constants(
        Section owner,
        IEnumerable<KeyValuePair<string, object>> inherited
    )
    {
        var all = new Dictionary<string, object>(inherited);
        foreach (var (name, value) in owner["constants"]?.Entries ?? [])
        {
            if (all.TryGetValue(name, out object? earlier) && earlier is double == value.IsList)
                throw value.Error($"'{name}' must stay a {(value.IsList ? "number" : "list")}.");
            all[name] =
                value.IsList ? value.Items.Select(item => item.Text).ToList()
                : ExampleReader.Number(value.Text) is { } number && double.IsFinite(number) ? number
                : throw value.Error("A constant is a number or a list of names.");
        }

        return all;
    }

    public static T Word<T>(Section word)
        where T : struct, Enum =>
        Words.Parse<T>(word.Text)
        ?? throw word.Error(
            $"'{word.Text}' is not a {typeof(T).Name.ToLowerInvariant()}.{Names.Suggest(word.Text, Words.All<T>())}"
        );

    private static string? ReadEvidence(Section rule, Kind kind)
    {
        if (kind.MustNameEvidence())
            return rule.Required("evidence").Text;
        return kind.TakesEvidence() ? rule["evidence"]?.Text : null;
    }

    private static IEnumerable<Condition> Conditions(Section? owner, Vocabulary vocabulary) =>
        from item in owner?["when"]?.Items ?? []
        let keys = item.IsMap ? item.AllowOnly("test", "otherwise") : null
        select new Condition(
            ReadTest(keys?.Required("test") ?? item, vocabulary)!,
            ReadTemplate((keys ?? owner!)["otherwise"], vocabulary)
        );

    private static Vocabulary WithRows(Section check, Vocabulary vocabulary)
    {
        if (check["each"] is not { } each)
            return vocabulary;
        var sets = vocabulary
            .Fact.Inputs.Values.Where(input => input.Type == InputType.Rows)
            .ToDictionary(input => input.Name);
        return sets.TryGetValue(each.Text, out var rows)
            ? vocabulary with
            {
                Row = rows.RowType,
            }
            : throw each.Error(
                $"'{each.Text}' is not a set of rows of this fact.{Names.Suggest(each.Text, sets.Keys)}"
            );
    }

    private static Check ReadCheck(Section check, Vocabulary ofSubject)
    {
        Vocabulary ofRow = WithRows(check, ofSubject);
        string[] rowKeys = ["where", "none", "lowest", "highest", "detail"];
        if (ofRow.Row is null && rowKeys.FirstOrDefault(key => check[key] is not null) is { } stray)
            throw check.Required(stray).Error($"'{stray}' is about rows, so it needs 'each'.");
        return new Check(ReadTest(check.Required("require"), ofRow)!)
        {
            If = ReadTest(check["if"], ofSubject),
            Met = ReadTemplate(check["met"], ofRow),
            Unmet = ReadTemplate(check["unmet"], ofRow),
            Each = ofRow.Row is null
                ? null
                : new RowSet(ofSubject.Find(check.Required("each").Text)!)
                {
                    Where = ReadTest(check["where"], ofRow),
                    None = ReadTemplate(check["none"], ofSubject),
                    Rank = (check["highest"] ?? check["lowest"])?.Read(text => new Formula(text, ofRow).AsNumber()),
                    HighestIsWorst = check["highest"] is not null,
                    Detail = ReadTemplate(check["detail"], ofRow),
                },
        };
    }

    private static Test? ReadTest(Section? source, Vocabulary vocabulary) =>
        source?.Read(text => new Test(new Formula(text, vocabulary)));

    private static Template? ReadTemplate(Section? source, Vocabulary vocabulary) =>
        source?.Read(text => new Template(text, vocabulary));
}
