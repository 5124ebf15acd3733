using SocCompliance.Checking.Calculators.EqualSoilMass;
using SocCompliance.Checking.Calculators.ImageryCredits;
using SocCompliance.Checking.Calculators.ModelValidation;
using SocCompliance.Checking.Calculators.PlotStocks;
using SocCompliance.Checking.Calculators.ProcessModel;
using SocCompliance.Checking.Calculators.Remeasurement;
using SocCompliance.Checking.Calculators.SoilMapping;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Checking.Calculators;

/// <summary>What a calculator is given.</summary>
/// <param name="Study">The submission, with the shared measurements.</param>
/// <param name="Section">The standard's own declarations; empty if it is checked and not declared.</param>
/// <param name="Subject">The subject of the standard's project-wide figures.</param>
/// <param name="Levels">The standard's confidence and coverage.</param>
/// <param name="Arguments">The pack's value for each of the calculator's parameters.</param>
internal sealed record Assignment(Study Study, JsonSection Section, string Subject, Levels Levels, Arguments Arguments)
{
    /// <summary>The results of the standards that stand before this one in the report, such as a tool that feeds it.</summary>
    public IReadOnlyList<Calculation> OfEarlierStandards { get; init; } = [];
}

/// <summary>Mathematics that any pack can ask for by name. It looks up no rule, decides no status and changes nothing.</summary>
internal abstract class Calculator
{
    public static IReadOnlyList<Calculator> All { get; } =
    [
        new ModelValidationCalculator(),
        new SoilMappingCalculator(),
        new PlotStocksCalculator(),
        new ProcessModelCalculator(),
        new ImageryCreditsCalculator(),
        new EqualSoilMassCalculator(),
        new RemeasurementCalculator(),
    ];

    /// <summary>Its key under <c>calculators</c> in a pack.</summary>
    public abstract string Name { get; }

    public virtual IReadOnlyList<Parameter> Parameters => [];

    /// <summary>For each kind of subject that it adds or adds to, the class whose inputs rules then read.</summary>
    public abstract IReadOnlyDictionary<string, Type> Parts { get; }

    /// <summary>The metrics that it adds to the shared ones.</summary>
    /// <param name="subject">That of the standard's project-wide figures.</param>
    public abstract IEnumerable<MetricDefinition> Metrics(string subject);

    public abstract Calculation Calculate(Assignment assignment);
}
