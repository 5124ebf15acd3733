using SocCompliance.Checking;
using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Calculators.EqualSoilMass;
using SocCompliance.Checking.Calculators.ImageryCredits;
using SocCompliance.Checking.Calculators.ProcessModel;
using SocCompliance.Checking.Calculators.SoilMapping;

namespace SocCompliance.Reports.Plots;

/// <summary>The plots of a check: the shared ones, and then those of each calculator's result.</summary>
internal static class AllPlots
{
    public static IEnumerable<Plot> Of(Assessment assessment) =>
        SharedPlots
            .Of(assessment.Study, assessment.Recomputed.Levels.Coverage)
            .Concat(assessment.Recomputed.Calculations.SelectMany(Of));

    private static IEnumerable<Plot> Of(Calculation calculation) =>
        calculation switch
        {
            SoilMappingResult mapping => mapping.Variograms.SelectMany(entry =>
                VariogramPlot.Of(entry.Key.Subject, entry.Value)
            ),
            ProcessModelResult model => model.Performances.SelectMany(performance =>
                CombinationPlots.Of(performance.Combination.Subject, performance)
            ),
            ImageryCreditsResult { Credits: { Statement: { } statement } credits } => StatementPlot.Of(
                credits.Subject,
                statement
            ),
            EqualSoilMassResult equalMass => SoilMassPlot.Of(equalMass.Cores),
            _ => [],
        };
}
