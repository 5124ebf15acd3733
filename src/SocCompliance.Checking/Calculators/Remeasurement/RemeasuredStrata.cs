using SocCompliance.Checking.Calculators.EqualSoilMass;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>A stratum's change in one scenario, in t C/ha on equal soil mass.</summary>
/// <param name="SitesBefore">In the earlier round.</param>
/// <param name="SitesAfter">In the later one.</param>
/// <param name="Change">Null where a round has no site, or a site no stock.</param>
internal sealed record ScenarioChange(int SitesBefore, int SitesAfter, Estimate? Change)
{
    public int FewestSites => Math.Min(SitesBefore, SitesAfter);

    public double? Variance => FewestSites < 2 ? null : Change?.StandardError * Change?.StandardError;
}

/// <summary>A stratum of the project's land, with the control sites that stand for it.</summary>
internal sealed record RemeasuredStratum(string Id, double? AreaHa, ScenarioChange Project, ScenarioChange Baseline);

/// <summary>The change of each stratum between two rounds (VM0042 Equations 46, 47, 70 and 71).</summary>
internal sealed class RemeasuredStrata
{
    /// <summary>The stratum of whatever names none.</summary>
    public const string Unnamed = "(none)";

    private readonly Study _study;
    private readonly EqualMassCores _cores;
    private readonly HashSet<Parcel?> _coredFirst;

    public RemeasuredStrata(Study study, EqualMassCores cores)
    {
        (_study, _cores) = (study, cores);
        _coredFirst = [.. cores.Rounds.Take(1).SelectMany(round => cores[round]).Select(core => core.Sample.Parcel)];
        var coresOf = cores
            .All.Where(core => Counts(core.Sample))
            .ToLookup(core => (StratumOf(core.Sample), IsControl(core.Sample)));
        All =
        [
            .. Areas()
                .Select(stratum => new RemeasuredStratum(
                    stratum.Id,
                    stratum.AreaHa,
                    ChangeOf(coresOf[(stratum.Id, false)]),
                    ChangeOf(coresOf[(stratum.Id, true)])
                )),
        ];
    }

    public IReadOnlyList<RemeasuredStratum> All { get; }

    /// <summary>Null unless every stratum has an area, and a change in both scenarios.</summary>
    public SoilChange? Total
    {
        get
        {
            const double Co2 = MeanChange.CarbonDioxidePerCarbon;
            double? area = Sum(stratum => stratum.AreaHa);
            double? project = Co2 * Sum(stratum => stratum.AreaHa * stratum.Project.Change?.Value);
            double? baseline = Co2 * Sum(stratum => stratum.AreaHa * stratum.Baseline.Change?.Value);
            double? variance =
                Co2
                * Co2
                * Sum(stratum =>
                    stratum.AreaHa * stratum.AreaHa * (stratum.Project.Variance + stratum.Baseline.Variance)
                );
            int degrees = All.Sum(stratum => stratum.Project.FewestSites - 1 + stratum.Baseline.FewestSites - 1);
            return (project, baseline, area) is ({ } ours, { } theirs, > 0 and { } hectares)
                ? new SoilChange(ours, theirs, hectares, variance / (hectares * hectares), degrees)
                : null;
        }
    }

    /// <summary>A sample's place outranks its labels.</summary>
    public static string StratumOf(Sample sample) => sample.Parcel?.Stratum ?? sample.Stratum ?? Unnamed;

    public static bool IsControl(Sample sample) => sample.Parcel?.IsBaseline ?? sample.IsBaseline;

    /// <summary>Land or a control site that joined after the period began has no change to show for it.</summary>
    private bool IsInPeriod(Parcel parcel) =>
        parcel.IsBaseline ? _coredFirst.Contains(parcel) : _cores.Rounds is not [var first, ..] || first.Has(parcel);

    private bool Counts(Sample sample) => sample.Parcel is not { } parcel || IsInPeriod(parcel);

    /// <summary>By the parcels where they name their strata, and else as declared.</summary>
    private IEnumerable<(string Id, double? AreaHa)> Areas()
    {
        List<Parcel> parcels =
        [
            .. _study.Parcels.Where(parcel => parcel is { IsBaseline: false, Shape: not null } && IsInPeriod(parcel)),
        ];
        var declared = _study.Declaration.Strata.Where(stratum => !stratum.IsBaseline).ToList();
        if (parcels.Exists(parcel => parcel.Stratum is not null) || declared.Count == 0)
        {
            return parcels
                .GroupBy(parcel => parcel.Stratum ?? Unnamed)
                .OrderBy(stratum => stratum.Key, StringComparer.Ordinal)
                .Select(stratum => (stratum.Key, (double?)_study.Submission.Parcels!.AreaHa(stratum)));
        }

        // The declared areas give only the shares, where the parcels give the whole.
        double? scale =
            parcels.Count == 0
                ? 1
                : _study.Submission.Parcels!.AreaHa(parcels) / declared.Sum(stratum => stratum.AreaHa);
        return declared.Select(stratum => (stratum.Id, Figure.Finite(stratum.AreaHa * scale)));
    }

    private ScenarioChange ChangeOf(IEnumerable<MassCore> cores)
    {
        var sites = cores.GroupBy(core => core.Site).OrderBy(site => site.Key, StringComparer.Ordinal).ToList();
        if (_cores.Rounds is not [var from, var to])
            return new ScenarioChange(sites.Count, sites.Count, null);
        var values = new StratumValues(1, sites.Select(site => new SiteValues(StockIn(from, site), StockIn(to, site))));
        bool isWhole = cores.All(core => _cores.StockOf(core) is not null);
        return new ScenarioChange(SitesIn(from), SitesIn(to), isWhole ? StratifiedChange.Of([values]) : null);

        int SitesIn(RoundStudy round) => sites.Count(site => site.Any(core => core.Sample.RoundId == round.Id));
    }

    private double? StockIn(RoundStudy round, IEnumerable<MassCore> site) =>
        _cores.StockOf(site.Where(core => core.Sample.RoundId == round.Id));

    private double? Sum(Func<RemeasuredStratum, double?> figure) =>
        All.Aggregate((double?)0, (sum, stratum) => sum + figure(stratum));
}
