using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Loading;

/// <summary>Reads one rule. Each expression is checked against the rule's fact when it is parsed.</summary>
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
        var late = new LateParts();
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
                .. Conditions(file, vocabulary, late).Select(condition => condition with { HeadsFile = file!.File }),
                .. Conditions(rule, vocabulary, late),
            ],
            Checks = [.. checks.Select(check => ReadCheck(check, vocabulary, late))],
            Evidence = ReadEvidence(rule, kind),
            Remedy = rule["remedy"]?.Text,
            Ours = rule["ours"]?.Text,
            Interpretation = rule["interpretation"]?.Text,
            RestsOn = [.. rule["restsOn"]?.Items.Select(id => id.Text) ?? []],
            Supersedes = [.. rule["supersedes"]?.Items.Select(id => id.Text) ?? []],
            LateExamples = late.Add(ReadExamples),
            ReadWhole = late.ReadAll,
        };

        IReadOnlyList<Example> ReadExamples()
        {
            Vocabulary[] reach = [vocabulary, .. checks.Select(check => WithRows(check, vocabulary))];
            Section? examples = (replaced is null ? rule : rule with { Shared = null })["examples"];
            return [.. examples?.Items.Select(example => ExampleReader.Read(example, reach)) ?? []];
        }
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

    private static IEnumerable<Condition> Conditions(Section? owner, Vocabulary vocabulary, LateParts late) =>
        from item in owner?["when"]?.Items ?? []
        let keys = item.IsMap ? item.AllowOnly("test", "otherwise") : null
        select new Condition(
            ReadTest(keys?.Required("test") ?? item, vocabulary, late)!,
            ReadTemplate((keys ?? owner!)["otherwise"], vocabulary, late)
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

    private static Check ReadCheck(Section check, Vocabulary ofSubject, LateParts late)
    {
        Vocabulary ofRow = WithRows(check, ofSubject);
        string[] rowKeys = ["where", "none", "lowest", "highest", "detail"];
        if (ofRow.Row is null && rowKeys.FirstOrDefault(key => check[key] is not null) is { } stray)
            throw check.Required(stray).Error($"'{stray}' is about rows, so it needs 'each'.");
        return new Check(ReadTest(check.Required("require"), ofRow, late)!)
        {
            If = ReadTest(check["if"], ofSubject, late),
            Met = ReadTemplate(check["met"], ofRow, late),
            Unmet = ReadTemplate(check["unmet"], ofRow, late),
            Each = ofRow.Row is null
                ? null
                : new RowSet(ofSubject.Find(check.Required("each").Text)!)
                {
                    Where = ReadTest(check["where"], ofRow, late),
                    None = ReadTemplate(check["none"], ofSubject, late),
                    Rank = (check["highest"] ?? check["lowest"]) is { } rank
                        ? late.Add(rank, text => new Formula(text, ofRow).AsNumber())
                        : null,
                    HighestIsWorst = check["highest"] is not null,
                    Detail = ReadTemplate(check["detail"], ofRow, late),
                },
        };
    }

    private static Test? ReadTest(Section? source, Vocabulary vocabulary, LateParts late) =>
        source?.Read(text => new Formula(text, vocabulary)) is { } formula
            ? new Test(formula, late.Add(source, _ => formula.AsTest()))
            : null;

    private static Template? ReadTemplate(Section? source, Vocabulary vocabulary, LateParts late) =>
        source is null ? null : new Template(source.Text, late.Add(source, text => Template.Parse(text, vocabulary)));
}
