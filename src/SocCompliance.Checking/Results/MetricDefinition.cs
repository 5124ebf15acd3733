namespace SocCompliance.Checking.Results;

/// <summary>How closely a reported figure can be held to ours.</summary>
internal enum Agreement
{
    Exact,

    /// <summary>The developer's figure rests on random draws.</summary>
    Simulated,

    /// <summary>Ours is only indicative.</summary>
    NotCompared,
}

/// <summary>A metric's name and unit, and the shapes of subject that have it (see <see cref="SubjectNames.Shape"/>).</summary>
internal sealed record MetricDefinition(string Name, string Unit, params string[] Shapes)
{
    public const string Stock = "t C/ha";

    private static readonly string[] Tested = ["round", "round/scenario:baseline", "round/unit"];
    private static readonly string[] Mapped = ["round", "round/scenario:baseline", "round/parcel"];

    public Agreement Agreement { get; init; }

    /// <summary>Those that do not belong to one standard.</summary>
    public static IReadOnlyList<MetricDefinition> Shared { get; } =
    [
        new("areaHa", "ha", SubjectNames.Project),
        new("samples", "", "round"),
        new("n", "", Tested),
        new("meanObserved", Stock, Tested),
        new("meanPredicted", Stock, Tested),
        new("standardDeviation", Stock, Tested),
        new("standardError", Stock, Tested),
        new("marginOfError", Stock, Tested),
        new("bias", Stock, Tested),
        new("rmse", Stock, Tested),
        new("rSquared", "", Tested),
        new("biasPValue", "", Tested),
        new("coveragePercent", "%", Tested),
        new("coveragePValue", "", Tested),
        new("heteroscedasticityPValue", "", Tested),
        new("trendPValue", "", Tested),
        new("mapePercent", "%", Tested),
        new("foldMeanBias", Stock, Tested),
        new("foldMeanRmse", Stock, Tested),
        new("foldMeanRSquared", "", Tested),
        new("minSeparationM", "m", "round"),
        new("folds", "", "round"),
        new("minFoldSize", "", "round"),
        new("minFoldSeparationM", "m", "round"),
        new("meanStock", Stock, Mapped),
        new("totalStock", "t C", Mapped),
    ];
}
