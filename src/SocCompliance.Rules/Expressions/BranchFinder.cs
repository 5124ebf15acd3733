using System.Linq.Expressions;

namespace SocCompliance.Rules.Expressions;

/// <summary>Lists the branches of a test, leaving out those that its functions and literals rule out.</summary>
internal sealed class BranchFinder(Evaluator evaluator)
{
    public IReadOnlyList<Branch> Find(Expression test)
    {
        Func<Scope, bool> always = _ => true;
        return
        [
            .. Reach(test, true, always, part: null),
            .. Reach(test, false, always, part: null),
            .. Within(test, always),
        ];
    }

    private static bool CanBe(Expression test, bool value) =>
        test switch
        {
            ConstantExpression literal => value.Equals(literal.Value),
            MethodCallExpression { Method.Name: nameof(IFunctions.Given) or nameof(IFunctions.Supplies) } => value,
            UnaryExpression { NodeType: ExpressionType.Not } not => CanBe(not.Operand, !value),
            ConditionalExpression choice => CanBe(choice.IfTrue, value) || CanBe(choice.IfFalse, value),
            BinaryExpression junction when DecisiveValue(junction) is { } decisive => value == decisive
                ? CanBe(junction.Left, value) || CanBe(junction.Right, value)
                : CanBe(junction.Left, value) && CanBe(junction.Right, value),
            _ => true,
        };

    /// <summary>The value by which one operand settles <c>&amp;&amp;</c> or <c>||</c>; null for anything else.</summary>
    private static bool? DecisiveValue(Expression tree) =>
        tree.NodeType switch
        {
            ExpressionType.AndAlso => false,
            ExpressionType.OrElse => true,
            _ => null,
        };

    private static IEnumerable<Expression> Operands(Expression tree, ExpressionType junction) =>
        tree is BinaryExpression pair && pair.NodeType == junction
            ? [.. Operands(pair.Left, junction), .. Operands(pair.Right, junction)]
            : [tree];

    private static IEnumerable<Expression> Children(Expression tree) =>
        tree switch
        {
            BinaryExpression pair => [pair.Left, pair.Right],
            UnaryExpression single => [single.Operand],
            MethodCallExpression call => call.Arguments,
            NewArrayExpression array => array.Expressions,
            _ => [],
        };

    private IEnumerable<Branch> Reach(Expression test, bool value, Func<Scope, bool> matters, string? part)
    {
        if (!CanBe(test, value))
            yield break;
        var evaluate = evaluator.Flag(test);
        yield return new Branch(part, value, scope => matters(scope) && evaluate(scope) == value);
    }

    /// <summary>The branches below a node. They count only where nothing around the node has settled the result.</summary>
    private IEnumerable<Branch> Within(Expression tree, Func<Scope, bool> matters)
    {
        if (tree is ConditionalExpression choice)
            return OfChoice(choice, matters);
        if (DecisiveValue(tree) is { } decisive)
            return OfJunction([.. Operands(tree, tree.NodeType)], decisive, matters);
        return Children(tree).SelectMany(child => Within(child, matters));
    }

    private IEnumerable<Branch> OfChoice(ConditionalExpression choice, Func<Scope, bool> matters)
    {
        var question = evaluator.Flag(choice.Test);
        string part = ExpressionText.Of(choice.Test);
        return
        [
            .. Reach(choice.Test, true, matters, part),
            .. Reach(choice.Test, false, matters, part),
            .. Within(choice.Test, matters),
            .. Within(choice.IfTrue, scope => matters(scope) && question(scope) == true),
            .. Within(choice.IfFalse, scope => matters(scope) && question(scope) == false),
        ];
    }

    private List<Branch> OfJunction(List<Expression> operands, bool decisive, Func<Scope, bool> matters)
    {
        List<Branch> branches = [];
        var tests = operands.ConvertAll(evaluator.Flag);
        foreach (var (position, operand) in operands.Index())
        {
            var others = tests.Where((_, other) => other != position).ToList();
            bool IsLeftToIt(Scope scope) => matters(scope) && others.TrueForAll(other => other(scope) != decisive);
            branches.AddRange(Reach(operand, decisive, IsLeftToIt, ExpressionText.Of(operand)));
            branches.AddRange(Within(operand, IsLeftToIt));
        }

        return branches;
    }
}
