using System.Linq.Expressions;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Rules.Expressions;

/// <summary>
/// Turns a parsed expression into closures with three-valued logic. An absent input makes whatever depends on it unknown
/// (null, or NaN for a number), so no rule can pass on silence. Whatever is not handled here is refused, which also keeps
/// expressions from reaching members, files or reflection.
/// </summary>
internal sealed partial class Evaluator(IReadOnlyList<Symbol> symbols)
{
    // 0.1 × 190 is not quite 19 in binary, and a threshold must not turn on that.
    private const double RelativeNoise = 1e-12;

    public Func<Scope, object?> Value(Expression tree)
    {
        if (tree is UnaryExpression { NodeType: ExpressionType.Convert } boxed && boxed.Type == typeof(object))
            return Value(boxed.Operand);
        if (tree.Type == typeof(bool))
            return Map(Flag(tree), flag => (object?)flag);
        if (tree.Type == typeof(string))
            return Text(tree);
        if (tree.Type == typeof(IReadOnlyList<string>))
            return Map(List(tree), list => list is null ? null
                : list.Count == 0 ? "none"
                : string.Join(", ", list));
        return Map(Number(tree), number => !double.IsFinite(number) ? null
            : tree.Type == typeof(DateOnly) ? Figures.Show(DateOnly.FromDayNumber((int)number))
            : (object)number);
    }

    public Func<Scope, bool?> Flag(Expression tree) =>
        tree switch
        {
            ConstantExpression { Value: bool value } => _ => value,
            ParameterExpression name => Symbol(name).Flag(),
            UnaryExpression { NodeType: ExpressionType.Not } not => Map(Flag(not.Operand), flag => !flag),
            BinaryExpression { NodeType: ExpressionType.AndAlso } both => Junction(
                Flag(both.Left),
                Flag(both.Right),
                decisive: false
            ),
            BinaryExpression { NodeType: ExpressionType.OrElse } either => Junction(
                Flag(either.Left),
                Flag(either.Right),
                decisive: true
            ),
            BinaryExpression comparison => Comparison(comparison),
            ConditionalExpression choice => Choice(choice, Flag, null),
            MethodCallExpression call when IsOurs(call) => FlagFunction(call.Method.Name, call.Arguments),
            _ => throw Refused(tree),
        };

    /// <summary>A number, or a date as its day number.</summary>
    public Func<Scope, double> Number(Expression tree) =>
        tree switch
        {
            ConstantExpression { Value: double value } => _ => value,
            ParameterExpression name when name.Type == typeof(double) || name.Type == typeof(DateOnly) => Symbol(name)
                .Number(),
            UnaryExpression { NodeType: ExpressionType.Negate } negative => Map(Number(negative.Operand), value =>
                -value
            ),
            BinaryExpression { NodeType: ExpressionType.Add } sum => Numbers(sum.Left, sum.Right, (a, b) => a + b),
            BinaryExpression { NodeType: ExpressionType.Subtract } difference => Numbers(
                difference.Left,
                difference.Right,
                (a, b) => a - b
            ),
            BinaryExpression { NodeType: ExpressionType.Multiply } product => Numbers(
                product.Left,
                product.Right,
                (a, b) => a * b
            ),
            BinaryExpression { NodeType: ExpressionType.Divide } ratio => Numbers(ratio.Left, ratio.Right, (a, b) =>
                b == 0 ? double.NaN : a / b
            ),
            ConditionalExpression choice => Choice(choice, Number, double.NaN),
            MethodCallExpression call when IsOurs(call) => NumberFunction(call.Method.Name, call.Arguments),
            _ => throw Refused(tree),
        };

    private static bool IsOurs(MethodCallExpression call) => call.Method.DeclaringType == typeof(IFunctions);

    private static FormatException Refused(Expression tree) =>
        new(
            $"'{tree}' is not allowed. An expression may use inputs, numbers, quoted text, arithmetic, comparisons, &&, ||, !, ?: and the listed functions."
        );

    private static Func<Scope, TResult> Map<T, TResult>(Func<Scope, T> source, Func<T, TResult> convert) =>
        scope => convert(source(scope));

    /// <summary>"And" where false decides, "or" where true does: one decisive side settles it even if the other is unknown.</summary>
    private static Func<Scope, bool?> Junction(Func<Scope, bool?> left, Func<Scope, bool?> right, bool decisive) =>
        scope =>
        {
            int mark = scope.Absent.Count;
            bool? first = left(scope),
                second = first == decisive ? decisive : right(scope);
            if (second != decisive)
                return first is null || second is null ? null : !decisive;
            scope.ForgetAbsentSince(mark);
            return decisive;
        };

    private Func<Scope, string?> Text(Expression tree) =>
        tree switch
        {
            ConstantExpression { Value: string value } => _ => value,
            ParameterExpression name when name.Type == typeof(string) => Symbol(name).Text(),
            ConditionalExpression choice => Choice(choice, Text, null),
            MethodCallExpression { Method.Name: nameof(IFunctions.IfAbsent) } call when IsOurs(call) => IfAbsent(
                Text(call.Arguments[0]),
                Text(call.Arguments[1])
            ),
            _ => throw Refused(tree),
        };

    private Func<Scope, IReadOnlyList<string>?> List(Expression tree) =>
        tree is ParameterExpression name ? Symbol(name).Object<IReadOnlyList<string>>() : throw Refused(tree);

    private Symbol Symbol(ParameterExpression name) =>
        symbols.FirstOrDefault(symbol => symbol.Name == name.Name) ?? throw Refused(name);

    private Func<Scope, T> Choice<T>(ConditionalExpression choice, Func<Expression, Func<Scope, T>> build, T unknown)
    {
        var (test, whenTrue, whenFalse) = (Flag(choice.Test), build(choice.IfTrue), build(choice.IfFalse));
        return scope =>
            test(scope) switch
            {
                true => whenTrue(scope),
                false => whenFalse(scope),
                null => unknown,
            };
    }

    private Func<Scope, double> Numbers(Expression left, Expression right, Func<double, double, double> combine)
    {
        var (first, second) = (Number(left), Number(right));
        return scope => combine(first(scope), second(scope));
    }

    private Func<Scope, bool?> Comparison(BinaryExpression tree)
    {
        var (whenLess, whenEqual, whenGreater) = tree.NodeType switch
        {
            ExpressionType.Equal => (false, true, false),
            ExpressionType.NotEqual => (true, false, true),
            ExpressionType.LessThan => (true, false, false),
            ExpressionType.LessThanOrEqual => (true, true, false),
            ExpressionType.GreaterThan => (false, false, true),
            ExpressionType.GreaterThanOrEqual => (false, true, true),
            _ => throw Refused(tree),
        };
        if (tree.Left.Type == typeof(double) || tree.Left.Type == typeof(DateOnly))
        {
            var (left, right) = (Number(tree.Left), Number(tree.Right));
            return scope =>
            {
                double a = left(scope),
                    b = right(scope);
                return !double.IsFinite(a) || !double.IsFinite(b) ? null
                    : Math.Abs(a - b) <= RelativeNoise * Math.Max(1, Math.Abs(a)) ? whenEqual
                    : a < b ? whenLess
                    : whenGreater;
            };
        }

        if (
            whenLess != whenGreater
            || tree.Left.Type != tree.Right.Type
            || tree.Right is ConstantExpression { Value: null }
        )
            throw Refused(tree);
        var (first, second) = (Value(tree.Left), Value(tree.Right));
        return scope => (first(scope), second(scope)) is ({ } a, { } b) ? a.Equals(b) == whenEqual : null;
    }
}
