namespace SocCompliance.Checking.Results;

/// <summary>A metric's name and unit, and the shapes of subject that have it (see <see cref="SubjectNames.Shape"/>).</summary>
internal sealed record MetricDefinition(string Name, string Unit, params string[] Shapes)
{
    public const string Stock = "t C/ha";

    private static readonly string[] Mapped = ["round", "round/scenario:baseline", "round/parcel"];

    /// <summary>Those that every submission gets.</summary>
    public static IReadOnlyList<MetricDefinition> Shared { get; } =
    [
        new("areaHa", "ha", SubjectNames.Project),
        new("samples", "", "round"),
        .. OfStatistics("round", "round/scenario:baseline", "round/unit"),
        new("minSeparationM", "m", "round"),
        new("folds", "", "round"),
        new("minFoldSize", "", "round"),
        new("minFoldSeparationM", "m", "round"),
        new("meanStock", Stock, Mapped),
        new("totalStock", "t C", Mapped),
    ];

    /// <summary>Those of any subject on which a model is tested.</summary>
    public static MetricDefinition[] OfStatistics(params string[] shapes) =>
        [
            new("n", "", shapes),
            new("meanObserved", Stock, shapes),
            new("meanPredicted", Stock, shapes),
            new("standardDeviation", Stock, shapes),
            new("standardError", Stock, shapes),
            new("marginOfError", Stock, shapes),
            new("bias", Stock, shapes),
            new("rmse", Stock, shapes),
            new("rSquared", "", shapes),
            new("biasPValue", "", shapes),
            new("coveragePercent", "%", shapes),
            new("coveragePValue", "", shapes),
            new("heteroscedasticityPValue", "", shapes),
            new("trendPValue", "", shapes),
            new("mapePercent", "%", shapes),
            new("foldMeanBias", Stock, shapes),
            new("foldMeanRmse", Stock, shapes),
            new("foldMeanRSquared", "", shapes),
        ];
}
