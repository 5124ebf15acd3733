using SocCompliance.Checking.Measuring;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>Which of the declared strata each round has, as the land may be divided anew between rounds.</summary>
internal sealed class Stratification(Study study, Plots plots, double areaShare)
{
    /// <summary>All of them, unless the round's own cover the land that other rounds divide in another way.</summary>
    public IReadOnlyList<Stratum> Of(RoundStudy round)
    {
        List<Stratum> own = SampledIn(round);
        bool coversAll = study.Rounds.All(other => ProjectHa(own) * (1 + areaShare) >= ProjectHa(SampledIn(other)));
        var replaced = study.Rounds.SelectMany(SampledIn).Except(own).Where(stratum => !stratum.IsBaseline);
        return coversAll ? [.. study.Declaration.Strata.Except(replaced)] : study.Declaration.Strata;
    }

    public static double? ProjectHa(IEnumerable<Stratum> strata) =>
        strata.Where(stratum => !stratum.IsBaseline).Aggregate((double?)0, (sum, stratum) => sum + stratum.AreaHa);

    private List<Stratum> SampledIn(RoundStudy round)
    {
        var named = plots[round].Values.Select(plot => plot.Stratum).ToHashSet();
        return [.. study.Declaration.Strata.Where(stratum => named.Contains(stratum.Id))];
    }
}
