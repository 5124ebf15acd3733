using System.Linq.Expressions;
using System.Text.RegularExpressions;
using DynamicExpresso;
using DynamicExpresso.Exceptions;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Rules.Expressions;

/// <summary>
/// An expression of a rule file. Its names are known at once. It is parsed, and checked against their types, when it is
/// asked for as a test, a number or a value, which throws a <see cref="FormatException"/> if it is wrong.
/// </summary>
internal sealed partial class Formula
{
    private const int LongestSource = 2000,
        MostBrackets = 50;

    private static readonly Interpreter Parser = new Interpreter(InterpreterOptions.SystemKeywords)
        .EnableAssignment(AssignmentOperators.None)
        .SetDefaultNumberType(DefaultNumberType.Double);

    private static readonly string[] FunctionNames =
    [
        .. typeof(IFunctions).GetMethods().Select(method => method.Name).Distinct(),
    ];

    private readonly Vocabulary _vocabulary;
    private readonly Evaluator _evaluator;

    /// <exception cref="FormatException">The expression is too long.</exception>
    public Formula(string source, Vocabulary vocabulary)
    {
        if (source.Length > LongestSource || source.AsSpan().Count('(') > MostBrackets)
            throw new FormatException(
                $"The expression has over {LongestSource} characters or {MostBrackets} brackets. Split it with 'also'."
            );
        if (string.IsNullOrWhiteSpace(source))
            throw new FormatException(
                "The expression is empty. One that starts with ! must stand in quotes, as in \"!Flooded\"."
            );
        Source = source.Trim();
        Symbols =
        [
            .. Word().Matches(source).Select(word => word.Value).Distinct().Select(vocabulary.Find).OfType<Symbol>(),
        ];
        _vocabulary = vocabulary;
        _evaluator = new Evaluator(Symbols);
    }

    public string Source { get; }

    /// <summary>The names that it reads, in order of appearance.</summary>
    public IReadOnlyList<Symbol> Symbols { get; }

    private Expression Tree => field ??= Symbols is [var only] && only.Name == Source ? Parameter(only) : Parse();

    public Func<Scope, bool?> AsTest() =>
        Tree.Type == typeof(bool)
            ? _evaluator.Flag(Tree)
            : throw new FormatException($"'{Source}' must be true or false. Compare it with something.");

    /// <summary>The ways through a test that its examples should take.</summary>
    public IReadOnlyList<Branch> Branches() => new BranchFinder(_evaluator).Find(Tree);

    public Func<Scope, double> AsNumber() =>
        Tree.Type == typeof(double)
            ? _evaluator.Number(Tree)
            : throw new FormatException($"'{Source}' must be a number.");

    /// <summary>A double, a bool, a string, or null where it is unknown.</summary>
    public Func<Scope, object?> AsValue() => _evaluator.Value(Tree);

    public static Expression Parameter(Symbol symbol) => Expression.Parameter(ClrType(symbol), symbol.Name);

    private static Type ClrType(Symbol symbol) =>
        symbol.Type switch
        {
            InputType.Number => typeof(double),
            InputType.Flag => typeof(bool),
            InputType.Text => typeof(string),
            InputType.Date => typeof(DateOnly),
            InputType.List => typeof(IReadOnlyList<string>),
            _ => throw new FormatException($"'{symbol.Name}' is a set of rows, which only 'each' can use."),
        };

    // Quoted text is matched too, so that the words inside it are not taken for names.
    [GeneratedRegex("""("(\\.|[^"\\])*")|[A-Za-z_]\w*""")]
    private static partial Regex Word();

    private Expression Parse()
    {
        try
        {
            return Parser
                .Parse(
                    Source,
                    [
                        new Parameter("this", typeof(IFunctions)),
                        .. Symbols.Select(symbol => new Parameter(symbol.Name, ClrType(symbol))),
                    ]
                )
                .Expression;
        }
        catch (UnknownIdentifierException error)
        {
            throw new FormatException(
                FunctionNames.Contains(error.Identifier)
                    ? $"'{error.Identifier}' does not take these arguments, in '{Source}'."
                    : $"'{error.Identifier}' is not known here.{Names.Suggest(error.Identifier, [.. _vocabulary.Names, .. FunctionNames])}"
            );
        }
        catch (Exception error)
            when (error is DynamicExpressoException or InvalidOperationException or ArgumentException)
        {
            var kinds = Symbols.Select(symbol => $" {symbol.Name} is a {symbol.Type.ToString().ToLowerInvariant()}.");
            throw new FormatException(
                $"'{Source}' cannot be read: {error.Message.TrimEnd('.')}.{string.Concat(kinds)}"
            );
        }
    }
}
