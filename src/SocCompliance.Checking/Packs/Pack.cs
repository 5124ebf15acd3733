using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Claims;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Packs;

/// <summary>One version of a standard: what it declares, what it measures, and its rules. Each is read when first needed.</summary>
internal sealed class Pack
{
    private readonly Lazy<IReadOnlyList<PackFolder>> _line;
    private readonly Lazy<Amendments?> _amendments;
    private readonly Lazy<PackSettings> _settings;
    private readonly Lazy<PackSchema> _schema;
    private readonly Lazy<PackSubjects> _subjects;
    private readonly Lazy<RulePack> _rules;

    /// <param name="id">The standard's.</param>
    /// <param name="version">As its folder is named.</param>
    /// <param name="line">The version that extends no other, and then each that leads to this one.</param>
    /// <param name="amendmentsOf">What a user lays over it.</param>
    public Pack(
        string id,
        string version,
        Func<IReadOnlyList<PackFolder>> line,
        Func<IReadOnlyList<PackFolder>, Amendments?> amendmentsOf
    )
    {
        (Id, Version) = (id, version);
        _line = new Lazy<IReadOnlyList<PackFolder>>(line);
        _amendments = new Lazy<Amendments?>(() => amendmentsOf(Line));
        _settings = new Lazy<PackSettings>(() =>
            new PackSettings([.. OwnHeaders, .. _amendments.Value?.Rules.Headers ?? []], id == DataChecks.Id)
        );
        _schema = new Lazy<PackSchema>(() => new PackSchema(id, OwnSchemas.Concat(_amendments.Value?.Schemas ?? [])));
        _subjects = new Lazy<PackSubjects>(() => new PackSubjects(Settings, Schema));
        _rules = new Lazy<RulePack>(ReadRules);
    }

    public string Id { get; }

    public string Version { get; }

    public IReadOnlyList<PackFolder> Line => _line.Value;

    /// <summary>What its rule ids start with, before the dot.</summary>
    public string Prefix => Line[0].Header.Required("prefix").Text;

    /// <summary>Where it stands among the standards of a report. One that does not say comes last.</summary>
    public double Position => Line[0].Header["position"]?.Number ?? double.MaxValue;

    /// <summary>The subject of its project-wide figures.</summary>
    public string Subject => SubjectNames.Standard(Id);

    public PackSettings Settings => _settings.Value;

    public PackSchema Schema => _schema.Value;

    public PackSubjects Subjects => _subjects.Value;

    public RulePack Rules => _rules.Value;

    /// <summary>The metrics that it adds to the shared ones.</summary>
    public IEnumerable<MetricDefinition> Metrics =>
        Settings
            .Calculators.SelectMany(calculator => calculator.Metrics(Subject))
            .Concat(Settings.Subjects.Count == 0 ? [] : Subjects.Groupings.SelectMany(grouping => grouping.Metrics));

    public Levels Levels
    {
        get
        {
            Arguments given = Settings.ArgumentsOf(PackSettings.Statistics, Rules);
            return new Levels(given[PackSettings.Confidence], given[PackSettings.Coverage]);
        }
    }

    public FigurePolicy FigurePolicy => new(Settings.Figures, Subject, Metrics, Subjects.VocabularyOfProject);

    /// <summary>Null for a standard that claims no change.</summary>
    public ClaimTerms? ClaimTerms => Settings.Claim.Count == 0 ? null : new ClaimTerms(Settings.Claim, Metrics, Schema);

    private IEnumerable<Section> OwnHeaders => Line.Select(folder => folder.Header);

    private IEnumerable<RuleFile> OwnSchemas => Line.Select(folder => folder.Schema).OfType<RuleFile>();

    public Arguments ArgumentsOf(string calculator) => Settings.ArgumentsOf(calculator, Rules);

    /// <summary>Runs its calculators and forms its groups.</summary>
    public IReadOnlyList<Calculation> Calculate(Study study, IReadOnlyList<Calculation> ofEarlierStandards)
    {
        JsonSection section = study.Declaration.SectionOf(Id);
        Levels levels = Levels;
        return
        [
            .. Settings.Calculators.Select(calculator =>
                calculator.Calculate(
                    new Assignment(study, section, Subject, levels, ArgumentsOf(calculator.Name))
                    {
                        OfEarlierStandards = ofEarlierStandards,
                    }
                )
            ),
            .. Subjects.Groupings.Select(grouping => grouping.Calculate(study, section, levels)),
        ];
    }

    /// <summary>Reads all of it now, so that no mistake waits for a bundle.</summary>
    /// <exception cref="RuleFileException">A file is wrong.</exception>
    public void Verify()
    {
        foreach (string calculator in Settings.Parameters.Keys)
            ArgumentsOf(calculator);
        _ = FigurePolicy;
        _ = ClaimTerms;
        Schema.Verify();
        foreach (
            Section stated in Line.Where(folder => folder.IsFromUser)
                .Select(folder => folder.Header["prefix"])
                .OfType<Section>()
        )
        {
            if (stated.Text != Prefix)
                throw stated.Error($"A version keeps the prefix of the one that it extends, which is '{Prefix}'.");
        }
    }

    private RulePack ReadRules()
    {
        PackOverlay? overlay = _amendments.Value is { } own
            ? own.Rules with
            {
                ChangedSettings = [.. ChangedSettings()],
            }
            : null;
        return RulePackReader.Read(
            [.. Line.Select(folder => folder.Layer)],
            BuiltInFiles.SharedRules,
            Subjects.Types,
            overlay
        );
    }

    private IEnumerable<string> ChangedSettings()
    {
        if (Settings.Gist != new PackSettings([.. OwnHeaders], Id == DataChecks.Id).Gist)
            yield return $"{Id}/{RulePackReader.HeaderFile}";
        if (!Schema.IsSameAs(new PackSchema(Id, OwnSchemas)))
            yield return $"{Id}/{PackFolder.SchemaFile}";
    }
}
