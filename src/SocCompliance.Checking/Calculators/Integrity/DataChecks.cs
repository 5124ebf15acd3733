using SocCompliance.Checking.Calculators.Integrity.Repeats;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>What the standards' calculators gave, for the checks that hold reported figures to it.</summary>
/// <param name="Metrics">Every figure.</param>
/// <param name="Definitions">Every metric of every standard, whether it is being checked or not.</param>
/// <param name="Levels">Those of the shared figures.</param>
/// <param name="Calculations">Of every standard that is being checked.</param>
internal sealed record Recomputed(
    MetricSheet Metrics,
    IEnumerable<MetricDefinition> Definitions,
    Levels Levels,
    IReadOnlyList<Calculation> Calculations
);

/// <summary>The calculator of the rules that every submission gets. It runs after the standards' own.</summary>
internal static class DataChecks
{
    public const string Id = "data",
        Name = "dataChecks";

    private const string Reported = "ReportedSubject";

    private static readonly Parameter SamePlace = new(
        "samePlaceM",
        "the distance within which samples are at one site"
    );
    private static readonly Parameter MostShared = new(
        "mostSharedPercent",
        "the overlap above which blocks are at one site"
    );
    private static readonly Parameter Boundary = new("boundaryToleranceM", "how far a pixel may cross a boundary");
    private static readonly Parameter MostDays = new(
        "mostDaysFromRound",
        "how many days from its round a core may be taken, and still count for it"
    );
    private static readonly Parameter Near = new(
        "nearM",
        "the distance within which a sample may be a copy of its neighbour"
    );
    private static readonly Parameter LeastNew = new(
        "leastNewPercent",
        "the share of new samples beside which earlier ones may be reused"
    );
    private static readonly (Parameter Share, Parameter Rounding) InParcels = Tolerance("parcels"),
        BetweenRounds = Tolerance("rounds");
    private static readonly (Parameter Scatter, Parameter Chance) Samples = Copies("samples"),
        Fields = Copies("fields"),
        Maps = Copies("maps");

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        SamePlace,
        MostShared,
        Boundary,
        MostDays,
        Near,
        LeastNew,
        InParcels.Share,
        InParcels.Rounding,
        BetweenRounds.Share,
        BetweenRounds.Rounding,
        Samples.Scatter,
        Samples.Chance,
        Fields.Scatter,
        Fields.Chance,
        Maps.Scatter,
        Maps.Chance,
    ];

    public static IReadOnlyDictionary<string, Type> Parts { get; } =
        new Dictionary<string, Type>
        {
            [Part.Project] = typeof(DataProject),
            [Part.Round] = typeof(DataRound),
            [Reported] = typeof(ReportedSubject),
        };

    public static Thresholds ThresholdsOf(Arguments given) =>
        new(
            given[SamePlace],
            given[MostShared],
            given[Boundary],
            new AreaTolerance(given[InParcels.Share], given[InParcels.Rounding]),
            new AreaTolerance(given[BetweenRounds.Share], given[BetweenRounds.Rounding]),
            given[MostDays]
        );

    public static Calculation Calculate(
        Study study,
        Arguments given,
        Recomputed ours,
        Catalogue catalogue,
        IReadOnlyList<string> standards
    )
    {
        var settings = new RepeatSettings(SettingsOf(Samples), SettingsOf(Fields), SettingsOf(Maps), given[LeastNew]);
        var mapValues = new Lazy<Dictionary<RoundMap, double[]>>(() => MapProbe.Read(study.Maps));
        return new Calculation(
            [
                new(
                    Part.Project,
                    new DataProject(
                        study,
                        ours.Calculations.SelectMany(calculation => calculation.References),
                        catalogue,
                        standards
                    )
                ),
                .. study.Rounds.Select(round => new Part(
                    Part.Round,
                    new DataRound(
                        study,
                        round,
                        ours.Levels,
                        new RepeatFacts(study, round, mapValues, settings),
                        new CopiedRows(study, round, given[Near])
                    )
                )),
                .. study.AllReported.Select(entry => new Part(
                    Reported,
                    new ReportedSubject(study, entry.Key, entry.Value, ours)
                )),
            ],
            []
        );

        CopySettings SettingsOf((Parameter Scatter, Parameter Chance) values) =>
            new(given[values.Scatter], given[values.Chance]);
    }

    private static (Parameter, Parameter) Tolerance(string of) =>
        (
            new($"{of}AreaShare", $"the share by which fields' areas may differ from the {of}'"),
            new($"{of}RoundingHa", "the rounding of an area")
        );

    private static (Parameter, Parameter) Copies(string of) =>
        (
            new($"{of}LeastScatter", $"how closely honest {of} can follow earlier ones"),
            new($"{of}LeastChance", "the chance below which a likeness counts")
        );
}
