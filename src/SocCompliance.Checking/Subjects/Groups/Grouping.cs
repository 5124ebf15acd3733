using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Loading;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>A kind of subject that a pack forms by grouping rows.</summary>
internal sealed class Grouping
{
    private readonly Section _stated;
    private readonly RowSource _source;
    private readonly List<GroupColumn> _columns;
    private readonly List<Measure> _measures;
    private readonly Func<Scope, bool?>? _where;
    private readonly bool _isNamed;

    private Grouping(string kind, Section stated, GroupVocabulary names, HashSet<string> takenShapes)
    {
        (Kind, _stated) = (kind, stated.AllowOnly("rows", "by", "where", "measures"));
        Section rows = stated.Required("rows");
        _source = RowSource.All.FirstOrDefault(source => source.Name == rows.Text)
            ?? throw rows.Error(
                $"'{rows.Text}' cannot be grouped. Use one of: {string.Join(", ", RowSource.All.Select(source => source.Name))}."
            );
        Vocabulary vocabulary = names.Of(_source);
        _columns = [.. (stated["by"]?.Items ?? []).Select(column => new GroupColumn(column, vocabulary.Row!))];
        _where = stated["where"]?.Read(text => new Formula(text, vocabulary).AsTest());
        _measures =
        [
            .. (stated["measures"]?.Entries ?? []).Select(entry => new Measure(entry.Key, entry.Value, vocabulary)),
        ];

        // Figures are filed by subject, so a group must not pass for a round, a unit or another group.
        _isNamed = _columns.Count == 0 || Shapes().Any(takenShapes.Contains);
        takenShapes.UnionWith(Shapes());

        List<Input> given = [.. GivenInputs(vocabulary.Row!, names.Classes)];
        foreach (
            Measure measure in _measures.Where(measure =>
                given.Exists(input => input.Name == measure.Name) || IsStatistic(measure)
            )
        )
            throw stated
                .Required("measures")
                .Required(measure.Name)
                .Error($"A group has '{measure.Name}' already. Give yours another name.");
        Inputs = new FactType([.. _measures.Select(InputOf), .. given]);
    }

    /// <summary>What a rule names under <c>for</c>.</summary>
    public string Kind { get; }

    public FactType Inputs { get; }

    public IEnumerable<MetricDefinition> Metrics =>
        _measures
            .Select(measure => new MetricDefinition(InputNames.AsMetric(measure.Name), measure.Unit, [.. Shapes()]))
            .Concat(_source.HasStatistics ? MetricDefinition.OfStatistics([.. Shapes()]) : []);

    /// <param name="subjects">The entries under <c>subjects</c>.</param>
    /// <param name="takenKinds">The kinds of subject that the pack has anyway.</param>
    /// <param name="names">What expressions can read.</param>
    public static List<Grouping> ReadAll(
        IReadOnlyDictionary<string, Section> subjects,
        IReadOnlyCollection<string> takenKinds,
        GroupVocabulary names
    )
    {
        var takenShapes = MetricDefinition.Shared.SelectMany(metric => metric.Shapes).ToHashSet();
        foreach (
            var (kind, stated) in subjects.Where(entry =>
                takenKinds.Contains(entry.Key) || !InputNames.IsValid(entry.Key)
            )
        )
            throw stated.Error(
                $"'{kind}' cannot name a new subject. Use a word with a capital, other than {string.Join(", ", takenKinds)}."
            );
        return [.. subjects.Select(entry => new Grouping(entry.Key, entry.Value, names, takenShapes))];
    }

    public Calculation Calculate(Study study, JsonSection section, Levels levels)
    {
        var declared = new WholeSubject(Kind, [], study.Declaration.Json, section);
        IEnumerable<Row>? all = _source.Rows(study);
        var split = new GroupSplit(_columns, study.Declaration).Of(Kept(all ?? [], declared))
            ?? throw _stated.Error(
                $"This makes over {GroupSplit.MostGroups} groups of this bundle's rows. Group by fewer columns."
            );
        var entries = _columns.ConvertAll(column =>
            column.Entries(study.Declaration).ToDictionary(entry => entry.Id, entry => entry.Json)
        );
        bool hasPredictions = all?.Any(row => row is SampleRow { Predicted: not null }) == true;
        var (parts, figures) = (new List<Part>(), new List<Figure>());
        foreach (var (key, rows) in split)
        {
            string subject = SubjectOf(key);
            var group = new Group(
                key,
                [.. key.Select((value, i) => entries[i].GetValueOrDefault(value))],
                all is null ? null : rows,
                _measures.ConvertAll(measure => all is null ? null : measure.Over(rows, declared))
            );
            ValidationStatistics? statistics = _source.HasStatistics
                ? Test(study, subject, rows, hasPredictions)
                : null;
            parts.Add(
                new Part(
                    Kind,
                    new GroupFact(
                        subject,
                        group,
                        statistics is null ? null : new StatisticsFact(study, subject, statistics, levels)
                    )
                )
            );
            figures.AddRange(statistics is null ? [] : StatisticFigures.Of(subject, statistics, null, levels));
            figures.AddRange(
                _measures.Zip(group.Measures, (measure, value) =>
                    Figure.Of(subject, InputNames.AsMetric(measure.Name), value)
                )
            );
        }

        return new Calculation(parts, figures);
    }

    private static Group GroupOf(object owner) => ((GroupFact)owner).Group;

    private static bool IsStatistic(Measure measure) =>
        MetricDefinition.OfStatistics().Any(metric => metric.Name == InputNames.AsMetric(measure.Name));

    private static PackInput InputOf(Measure measure, int position) =>
        new(measure.Name, InputType.Number, measure.Meaning, owner => GroupOf(owner).Measures[position])
        {
            IsMeasured = true,
            InUnit = measure.Unit == "" ? null : measure.Unit,
        };

    private static ValidationStatistics Test(Study study, string subject, List<Row> rows, bool hasPredictions)
    {
        var samples = rows.ConvertAll(row => ((SampleRow)row).Sample);
        return new TestedSamples(
            subject,
            samples,
            hasPredictions,
            isKFold: false,
            study.Declaration.Model.PredictionUnit
        ).Statistics;
    }

    /// <summary>A row of which the test cannot tell stays in, so that a blank cell hides nothing.</summary>
    private IEnumerable<Row> Kept(IEnumerable<Row> rows, Fact declared)
    {
        var scope = new Scope { Fact = declared, IsProbing = true };
        foreach (Row row in rows)
        {
            scope.Row = row;
            if (_where?.Invoke(scope) != false)
                yield return row;
        }
    }

    private IEnumerable<Input> GivenInputs(FactType row, FactTypes classes)
    {
        yield return new PackInput("Rows", InputType.Rows, _source.Needs, owner => GroupOf(owner).Rows)
        {
            IsMeasured = true,
            Rows = row,
        };
        yield return new PackInput("RowCount", InputType.Number, _source.Needs, owner =>
            (double?)GroupOf(owner).Rows?.Count
        )
        {
            IsMeasured = true,
        };
        foreach (var (i, column) in _columns.Index())
        {
            yield return new PackInput(column.Input.Name, InputType.Text, column.Input.Meaning, owner =>
                GroupOf(owner).Key[i] is not GroupColumn.Blank and var value ? value : null
            );
            foreach (
                Input key in column.List is { } list
                    ? DeclaredKeys.OfEntry(list, column.Input.Name, owner => GroupOf(owner).Entries[i])
                    : []
            )
                yield return key;
        }

        foreach (Input input in classes.Of(typeof(GroupFact)).Inputs.Values)
            yield return input;
        foreach (Input input in _source.HasStatistics ? classes.Of(typeof(StatisticsFact)).Inputs.Values : [])
            yield return input.Within(owner => ((GroupFact)owner).Statistics);
    }

    private string SubjectOf(IEnumerable<string> key)
    {
        var parts = _columns.Zip(key, (column, value) => $"{column.Name}:{value}");
        return string.Join('/', _isNamed ? parts.Append(SubjectNames.Group(Kind)) : parts);
    }

    /// <summary>A scenario's name is part of a subject's shape.</summary>
    private IEnumerable<string> Shapes() =>
        ((string[])["project", "baseline"])
            .Select(scenario => SubjectNames.Shape(SubjectOf(_columns.Select(_ => scenario))))
            .Distinct();
}
