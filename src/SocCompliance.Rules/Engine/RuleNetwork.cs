using System.Linq.Expressions;
using NRules;
using NRules.Extensibility;
using NRules.RuleModel;
using NRules.RuleModel.Builders;
using SocCompliance.Metrics;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Engine;

/// <summary>
/// A pack's rules as an NRules network. Each rule matches its facts and puts its findings back into the session, where
/// the rules that rest on it collect them.
/// </summary>
internal sealed class RuleNetwork
{
    private readonly IReadOnlyList<Rule> _rules;
    private readonly ISessionFactory _factory;

    public RuleNetwork(IReadOnlyList<Rule> rules)
    {
        _rules = rules;
        var depths = new Dictionary<string, int>();
        var compiler = new RuleCompiler { ExpressionCompiler = new InterpretingCompiler() };
        _factory = compiler.Compile([
            .. rules.Select(rule => Judging(rule, Depth(rule))),
            .. rules.Where(rule => rule.Supersedes.Count > 0).Select(Superseding),
        ]);

        int Depth(Rule rule)
        {
            if (depths.TryGetValue(rule.Id, out int depth))
                return depth;
            foreach (string id in rule.RestsOn)
                depth = Math.Max(depth, 1 + Depth(rules.First(other => other.Id == id)));
            return depths[rule.Id] = depth;
        }
    }

    public IReadOnlyList<Finding> Fire(IReadOnlyList<Fact> facts, EvidenceLookup evidence)
    {
        var run = new Run(evidence);
        ISession session = _factory.CreateSession();
        session.Insert(run);
        session.InsertAll(facts);
        try
        {
            session.Fire();
        }
        catch (RuleExecutionException error) when (CauseOf(error) is var cause && cause != error)
        {
            // Facts are computed on demand, so a refusal or a cancellation can surface here.
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(cause);
        }

        run.Settle();
        var order = new Dictionary<Fact, int>();
        foreach (Fact fact in facts)
            order[fact] = order.Count;
        var byRule = run.Judged.ToLookup(judged => judged.Finding.Rule);
        return
        [
            .. _rules.SelectMany(rule =>
                byRule[rule.Id]
                    .OrderBy(judged => order[judged.Fact])
                    .Select(judged => judged.Finding)
                    .DefaultIfEmpty(
                        rule.Find(
                            Fact.ProjectSubject,
                            Status.NotApplicable,
                            $"The submission has no {Noun(rule.FactName)} for it to test."
                        )
                    )
            ),
        ];
    }

    /// <summary>A condition that throws while an action inserts a finding is wrapped twice.</summary>
    private static Exception CauseOf(Exception error) =>
        error is RuleExecutionException { InnerException: { } inner } ? CauseOf(inner) : error;

    private static string Noun(string factName) =>
        System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(factName).Replace('-', ' ');

    /// <summary>A rule fires after all those beneath it, so the findings that it collects are complete.</summary>
    private static IRuleDefinition Judging(Rule rule, int depth)
    {
        RuleBuilder builder = Start(rule.Id, -depth);
        builder.LeftHandSide().Pattern(typeof(Fact), "fact").Condition(IsOfKind(rule.FactName));
        if (rule.RestsOn.Count == 0)
        {
            Expression<Action<IContext, Run, Fact>> judge = (context, run, fact) =>
                run.Judge(context, rule, fact, null);
            builder.RightHandSide().Action(judge);
            return builder.Build();
        }

        AggregateBuilder collection = builder
            .LeftHandSide()
            .Pattern(typeof(IEnumerable<Judged>), "beneath")
            .Aggregate();
        Expression<Func<Judged, bool>> isBeneath = judged => judged.IsOf(rule.RestsOn);
        collection.Pattern(typeof(Judged), "judged").Condition(isBeneath);
        collection.Collect();
        Expression<Action<IContext, Run, Fact, IEnumerable<Judged>>> judgeOnOthers = (context, run, fact, beneath) =>
            run.Judge(context, rule, fact, beneath);
        builder.RightHandSide().Action(judgeOnOthers);
        return builder.Build();
    }

    /// <summary>Rules for one kind get equal expressions, and so share one node of the network.</summary>
    private static LambdaExpression IsOfKind(string kind)
    {
        ParameterExpression fact = Expression.Parameter(typeof(Fact), "fact");
        return Expression.Lambda(
            Expression.Equal(Expression.Property(fact, nameof(Fact.Kind)), Expression.Constant(kind)),
            fact
        );
    }

    /// <summary>Fires last, so that every rule sees the failures as they were.</summary>
    private static IRuleDefinition Superseding(Rule rule)
    {
        RuleBuilder builder = Start($"{rule.Id} supersedes", -1_000_000);
        Expression<Func<Judged, bool>> passes = later => later.Has(rule.Id, Status.Pass);
        Expression<Func<Judged, Judged, bool>> isSuperseded = (later, earlier) =>
            earlier.IsFailureWithin(later, rule.Supersedes);
        Expression<Action<IContext, Judged, Judged>> supersede = (context, later, earlier) => earlier.Supersede(later);
        builder.LeftHandSide().Pattern(typeof(Judged), "later").Condition(passes);
        builder.LeftHandSide().Pattern(typeof(Judged), "earlier").Condition(isSuperseded);
        builder.RightHandSide().Action(supersede);
        return builder.Build();
    }

    private static RuleBuilder Start(string name, int priority)
    {
        var builder = new RuleBuilder();
        builder.Name(name);
        builder.Priority(priority);
        builder.LeftHandSide().Pattern(typeof(Run), "run");
        return builder;
    }

    /// <summary>The state of one session, which every rule joins. Fired rules wait until a finding is wanted, and are then judged on all cores.</summary>
    private sealed class Run(EvidenceLookup evidence)
    {
        private int _settled;

        public List<Judged> Judged { get; } = [];

        public void Judge(IContext context, Rule rule, Fact fact, IEnumerable<Judged>? beneath)
        {
            var scope = new Scope { Fact = fact, Findings = [.. beneath?.Select(judged => judged.Finding) ?? []] };
            Judged.Add(new Judged(this, rule, scope));
            context.Insert(Judged[^1]);
        }

        public void Settle()
        {
            Cores.For(Judged.Count - _settled, i => Judged[_settled + i].Settle(evidence));
            _settled = Judged.Count;
        }
    }

    /// <summary>A finding as a fact of the session.</summary>
    private sealed class Judged(Run run, Rule rule, Scope scope)
    {
        private Finding? _finding;

        public Fact Fact => scope.Fact!;

        public Finding Finding
        {
            get
            {
                if (_finding is null)
                    run.Settle();
                return _finding!;
            }
        }

        public void Settle(EvidenceLookup evidence) => _finding = RuleJudge.Judge(rule, scope, evidence);

        public bool IsOf(IReadOnlyList<string> rules) => rules.Contains(rule.Id);

        public bool Has(string id, Status status) => rule.Id == id && Finding.Status == status;

        public bool IsFailureWithin(Judged other, IReadOnlyList<string> rules) =>
            IsOf(rules) && Finding.Status == Status.Fail && Fact.IsWithin(Finding.Subject, other.Finding.Subject);

        public void Supersede(Judged later) =>
            _finding = Finding with
            {
                Status = Status.Review,
                Message = $"{Finding.Message} This is superseded ({later.Finding.Rule}): {later.Finding.Message}",
                Remedy = null,
            };
    }

    /// <summary>These lambdas only hand over to compiled code, a few times each: compiling them would cost far more than it saves.</summary>
    private sealed class InterpretingCompiler : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
