using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Claims;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Checking.Subjects.Groups;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Packs;

/// <summary>
/// The kinds of subject that a pack's rules run on. A subject is put together from what each calculator or grouping gives it,
/// what they give the project, and what is declared.
/// </summary>
internal sealed class PackSubjects
{
    private static readonly Dictionary<string, Type> SharedParts = new()
    {
        [Part.Project] = typeof(ProjectFact),
        [Part.Round] = typeof(RoundFact),
    };

    private readonly string _standard;
    private readonly IReadOnlyDictionary<string, object> _constants;

    // One for each calculation, in the order in which they are made, and the shared parts last.
    private readonly List<IReadOnlyDictionary<string, FactType>> _givers;

    public PackSubjects(PackSettings settings, PackSchema schema)
    {
        (_standard, _constants) = (schema.Id, settings.Constants);
        var declared = new DeclaredKeys(schema);
        var classes = new FactTypes(type => declared.InputsOf(type).Concat(settings.Columns.InputsOf(type)));
        _givers = [.. settings.Calculators.Select(calculator => Describe(calculator.Parts))];
        if (settings.IsOfDataChecks)
            _givers.InsertRange(0, [Describe(DataChecks.Parts), Describe(ClaimChecks.Parts)]);

        var taken = _givers.SelectMany(giver => giver.Keys).Union(SharedParts.Keys).ToList();
        Groupings = Grouping.ReadAll(settings.Subjects, taken, new GroupVocabulary(classes, declared, _constants));
        _givers.AddRange(
            Groupings.Select(grouping => new Dictionary<string, FactType> { [grouping.Kind] = grouping.Inputs })
        );
        _givers.Add(Describe(SharedParts));

        var kinds = SharedParts.Keys.Union(_givers.SelectMany(giver => giver.Keys));
        Types = kinds.ToDictionary(
            kind => kind,
            kind => new FactType([.. declared.OfStandard, .. InputsOfParts(kind), .. declared.OfProject])
        );

        Dictionary<string, FactType> Describe(IReadOnlyDictionary<string, Type> parts) =>
            parts.ToDictionary(part => part.Key, part => classes.Of(part.Value));
    }

    /// <summary>By what a rule names under <c>for</c>.</summary>
    public IReadOnlyDictionary<string, FactType> Types { get; }

    public IReadOnlyList<Grouping> Groupings { get; }

    public Vocabulary VocabularyOfProject => new(Types[Part.Project], _constants);

    /// <summary>The project comes first.</summary>
    /// <param name="study">What was measured.</param>
    /// <param name="levels">The pack's.</param>
    /// <param name="calculations">The pack's, in their order.</param>
    public IReadOnlyList<Fact> Facts(Study study, Levels levels, IEnumerable<Calculation> calculations)
    {
        List<Part> shared =
        [
            new(Part.Project, new ProjectFact(study)),
            .. study.Rounds.Select(round => new Part(Part.Round, new RoundFact(study, round, levels))),
        ];
        List<IReadOnlyList<Part>> given = [.. calculations.Select(calculation => calculation.Parts), shared];
        var found = given.ConvertAll(parts =>
            parts.ToLookup(part => (part.Kind, part.Fact.Subject), part => part.Fact)
        );
        return [.. Types.Keys.SelectMany(SubjectsOf)];

        IEnumerable<Fact> SubjectsOf(string kind)
        {
            var slots = SlotsOf(kind);
            foreach (Part first in given[slots[0].Giver].Where(part => part.Kind == kind))
            {
                var others = slots
                    .Skip(1)
                    .Select(slot =>
                        found[slot.Giver]
                            [(slot.Kind, slot.Kind == kind ? first.Fact.Subject : Fact.ProjectSubject)]
                            .First()
                    );
                yield return new WholeSubject(
                    kind,
                    [first.Fact, .. others],
                    study.Declaration.Json,
                    study.Declaration.SectionOf(_standard)
                );
            }
        }
    }

    /// <summary>Who gives a subject's parts, in the order in which their inputs count.</summary>
    private List<(int Giver, string Kind)> SlotsOf(string kind) =>
        [
            .. from each in new[] { kind, Part.Project }.Distinct()
            from giver in _givers.Index()
            where giver.Item.ContainsKey(each)
            select (giver.Index, each),
        ];

    private IEnumerable<Input> InputsOfParts(string kind) =>
        from slot in SlotsOf(kind).Index()
        from input in _givers[slot.Item.Giver][slot.Item.Kind].Inputs.Values
        select input.Within(owner => ((WholeSubject)owner).Parts[slot.Index]);
}
