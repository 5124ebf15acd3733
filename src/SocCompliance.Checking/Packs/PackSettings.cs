using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Claims;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Packs;

/// <summary>What a pack's headers say is to be measured. A later header changes only the entries that it gives.</summary>
internal sealed class PackSettings
{
    /// <summary>The calculator that every pack has.</summary>
    public const string Statistics = "statistics";

    private readonly IReadOnlyList<Section> _headers;
    private readonly OrderedDictionary<string, Dictionary<string, Section>> _arguments = [];
    private readonly OrderedDictionary<string, IReadOnlyList<Parameter>> _parameters = [];

    /// <param name="headers">Of the pack, and of all that it builds on before it.</param>
    /// <param name="isOfDataChecks">Whether it is the pack for every submission.</param>
    public PackSettings(IReadOnlyList<Section> headers, bool isOfDataChecks)
    {
        (_headers, IsOfDataChecks) = (headers, isOfDataChecks);
        Dictionary<string, IReadOnlyList<Parameter>> offered = isOfDataChecks
            ? new() { [DataChecks.Name] = DataChecks.Parameters, [ClaimChecks.Name] = ClaimChecks.Parameters }
            : Calculator.All.ToDictionary(calculator => calculator.Name, calculator => calculator.Parameters);
        offered[Statistics] = [Confidence, Coverage];
        Ask(Statistics, offered[Statistics]);
        foreach (
            var (name, given) in headers.SelectMany(header =>
                header["calculators"]?.AllowOnly([.. offered.Keys]).Entries ?? []
            )
        )
        {
            Ask(name, offered[name]);
            foreach (
                var (key, value) in given.IsNull
                    ? []
                    : given.AllowOnly([.. offered[name].Select(parameter => parameter.Name)]).Entries
            )
                _arguments[name][key] = value;
        }

        Subjects = Merged("subjects");
        Columns = new OwnColumns(Merged("columns"));
    }

    public static Parameter Confidence { get; } =
        new("confidence", "the confidence of a margin of error, such as 0.9", ParameterBounds.Level);

    public static Parameter Coverage { get; } =
        new(
            "coverage",
            "the share of observations that prediction intervals are to hold, such as 0.9",
            ParameterBounds.Level
        );

    public bool IsOfDataChecks { get; }

    /// <summary>Of each calculator that it asks for.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Parameter>> Parameters => _parameters;

    public IEnumerable<Calculator> Calculators =>
        _parameters.Keys.SelectMany(name => Calculator.All.Where(calculator => calculator.Name == name));

    public IReadOnlyDictionary<string, Section> Subjects { get; }

    public OwnColumns Columns { get; }

    /// <summary>How reported figures are held to ours.</summary>
    public IEnumerable<Section> Figures =>
        _headers.LastOrDefault(header => header["figures"] is not null)?["figures"]!.Items ?? [];

    /// <summary>Where the standard's claim is found. Empty for one that claims no change.</summary>
    public IReadOnlyDictionary<string, Section> Claim => Merged("claim");

    public IReadOnlyDictionary<string, object> Constants => RulePackReader.Constants(_headers);

    /// <summary>All that it says, to tell a changed header from a copy.</summary>
    public string Gist =>
        string.Join(
            '\n',
            _arguments
                .SelectMany(calculator =>
                    calculator
                        .Value.Select(entry => $"{calculator.Key}.{entry.Key}={entry.Value.Node}")
                        .Prepend(calculator.Key)
                )
                .Concat(
                    Subjects.Concat(Merged("columns")).Concat(Claim).Select(entry => $"{entry.Key}={entry.Value.Node}")
                )
                .Concat(Figures.Select(entry => entry.Node.ToString()))
        );

    /// <exception cref="RuleFileException">One is left out, or cannot be.</exception>
    public Arguments ArgumentsOf(string calculator, RulePack rules) =>
        new(
            _parameters[calculator]
                .ToDictionary(parameter => parameter, parameter => Argument(calculator, parameter, rules))
        );

    private void Ask(string calculator, IReadOnlyList<Parameter> parameters)
    {
        _parameters.TryAdd(calculator, parameters);
        _arguments.TryAdd(calculator, []);
    }

    private OrderedDictionary<string, Section> Merged(string key)
    {
        var merged = new OrderedDictionary<string, Section>();
        foreach (var (name, value) in _headers.SelectMany(header => header[key]?.Entries ?? []))
            merged[name] = value;
        return merged;
    }

    private double Argument(string calculator, Parameter parameter, RulePack rules)
    {
        Section given = _arguments[calculator].GetValueOrDefault(parameter.Name)
            ?? throw _headers[^1]
                .Error($"Under 'calculators', give '{calculator}' its '{parameter.Name}': {parameter.Meaning}.");
        double value = ExampleReader.Number(given.Text) ?? Constant(given, rules);
        string? wanted = parameter.Bounds switch
        {
            ParameterBounds.Level when value is not (> 0 and < 1) => "lie between 0 and 1",
            ParameterBounds.Positive when !(value > 0) => "be above 0",
            _ when !(value >= 0 && double.IsFinite(value)) => "be 0 or more",
            _ => null,
        };
        return wanted is null
            ? value
            : throw given.Error($"'{parameter.Name}' must {wanted}, and {given.Text} does not.");
    }

    /// <summary>A rule and a calculator that need one number name it once: <c>Power of verra.sample-size</c>.</summary>
    private double Constant(Section given, RulePack rules)
    {
        string[] words = given.Text.Split(" of ", 2);
        IReadOnlyDictionary<string, object> constants = words is [_, var id]
            ? (
                rules.Rules.FirstOrDefault(rule => rule.Id == id)
                ?? throw given.Error($"'{id}' is not a rule of this version.")
            ).Constants
            : Constants;
        return constants.GetValueOrDefault(words[0]) as double?
            ?? throw given.Error(
                $"'{words[0]}' is neither a number nor a constant that holds one.{Names.Suggest(words[0], [.. constants.Keys])}"
            );
    }
}
