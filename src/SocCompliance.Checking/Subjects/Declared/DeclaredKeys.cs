using System.Reflection;
using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Subjects.Declared;

/// <summary>The keys of <c>submission.json</c> as inputs: the shared ones, and those of one pack's schema.</summary>
internal sealed class DeclaredKeys
{
    public const string Rounds = "rounds",
        Units = "units",
        Strata = "strata";

    /// <summary>These say how to read the bundle, or reach the rules in other ways.</summary>
    private static readonly string[] Unread =
    [
        "$schema",
        "formatVersion",
        "standards",
        "guesses",
        "files",
        "reported",
        "evidence",
        Rounds,
        Units,
        Strata,
    ];

    private static readonly JsonSection Shared = new(Declaration.Schema.Source, "");

    private static readonly List<Input> SharedInputs =
    [
        .. from key in Shared["properties"].Entries
        where !Unread.Contains(key.Name)
        from input in new SchemaKey(key.Value, key.Name, InputNames.Of(key.Name), json => json[key.Name]).Inputs()
        select input.Within(owner => ((WholeSubject)owner).Declaration),
    ];

    private readonly PackSchema _schema;

    public DeclaredKeys(PackSchema schema)
    {
        _schema = schema;
        var inputs = new Dictionary<string, Input>();
        foreach (var (key, rule) in schema.Json["properties"].Entries)
        {
            foreach (
                Input input in new SchemaKey(rule, $"standards.{schema.Id}.{key}", InputNames.Of(key), json =>
                    json[key]
                ).Inputs()
            )
            {
                // A declared 'rmse' would otherwise be tested in place of the measured one.
                bool hidesFigure = MetricDefinition.Shared.Any(metric =>
                    metric.Name == InputNames.AsMetric(input.Name)
                );
                if (hidesFigure || !inputs.TryAdd(input.Name, input))
                    throw schema.Error(
                        key,
                        $"Rules would read it as {input.Name}, which is taken. Give it another name with \"x-input\"."
                    );
            }
        }

        OfStandard = [.. inputs.Values.Select(input => input.Within(owner => ((WholeSubject)owner).Section))];
    }

    /// <summary>Of the pack's own section. They outrank all others, so that no later input can hide one.</summary>
    public IReadOnlyList<Input> OfStandard { get; }

    public IReadOnlyList<Input> OfProject { get; } = SharedInputs;

    /// <summary>The keys of the entry that a subject is of, such as <c>StratumAreaHa</c>.</summary>
    public static IEnumerable<Input> OfEntry(string list, string noun, Func<object, JsonSection?> entryOf) =>
        SchemaKey.InputsOfEntries(Shared["properties"][list], list, noun).Select(input => input.Within(entryOf));

    /// <summary>Those that a class has because it stands for an entry of a list.</summary>
    public IEnumerable<Input> InputsOf(Type type)
    {
        if (type.IsAssignableTo(typeof(TestedFact)))
            return OfEntry(Rounds, Part.Round, owner => ((TestedFact)owner).Round.Declared.Json);
        if (type.GetCustomAttribute<EntryOfAttribute>()?.List is not { } list)
            return [];
        JsonSection schema = Shared["properties"][list] is { Exists: true } shared
            ? shared
            : _schema.Json["properties"][list];
        return SchemaKey
            .InputsOfEntries(schema, list, "")
            .Select(input => input.Within(owner => ((ListEntry)owner).Json));
    }
}
