using System.Globalization;
using System.Linq.Expressions;

namespace SocCompliance.Rules.Expressions;

/// <summary>Writes part of an expression as a rule file would, since the parser keeps no positions.</summary>
internal static class ExpressionText
{
    private const int ChoiceRank = 0,
        UnaryRank = 7;

    /// <summary>A higher rank binds more tightly.</summary>
    private static readonly Dictionary<ExpressionType, (string Sign, int Rank)> Operators = new()
    {
        [ExpressionType.OrElse] = ("||", 1),
        [ExpressionType.AndAlso] = ("&&", 2),
        [ExpressionType.Equal] = ("==", 3),
        [ExpressionType.NotEqual] = ("!=", 3),
        [ExpressionType.LessThan] = ("<", 4),
        [ExpressionType.LessThanOrEqual] = ("<=", 4),
        [ExpressionType.GreaterThan] = (">", 4),
        [ExpressionType.GreaterThanOrEqual] = (">=", 4),
        [ExpressionType.Add] = ("+", 5),
        [ExpressionType.Subtract] = ("-", 5),
        [ExpressionType.Multiply] = ("*", 6),
        [ExpressionType.Divide] = ("/", 6),
    };

    public static string Of(Expression tree) =>
        tree switch
        {
            ConstantExpression { Value: bool flag } => flag ? "true" : "false",
            ConstantExpression { Value: double number } => number.ToString(CultureInfo.InvariantCulture),
            UnaryExpression { NodeType: ExpressionType.Not } not => $"!{Operand(not.Operand, UnaryRank)}",
            UnaryExpression { NodeType: ExpressionType.Negate } minus => $"-{Operand(minus.Operand, UnaryRank)}",
            UnaryExpression conversion => Of(conversion.Operand),
            BinaryExpression pair when Operators.TryGetValue(pair.NodeType, out var known) =>
                $"{Operand(pair.Left, known.Rank)} {known.Sign} {Operand(pair.Right, known.Rank + 1)}",
            ConditionalExpression choice =>
                $"{Operand(choice.Test, ChoiceRank + 1)} ? {Of(choice.IfTrue)} : {Of(choice.IfFalse)}",
            MethodCallExpression call => $"{call.Method.Name}({string.Join(", ", call.Arguments.Select(Of))})",
            NewArrayExpression array => string.Join(", ", array.Expressions.Select(Of)),
            _ => tree.ToString(),
        };

    private static string Operand(Expression tree, int leastRank) =>
        Rank(tree) < leastRank ? $"({Of(tree)})" : Of(tree);

    private static int Rank(Expression tree)
    {
        if (tree is ConditionalExpression)
            return ChoiceRank;
        return Operators.TryGetValue(tree.NodeType, out var known) ? known.Rank : UnaryRank;
    }
}
