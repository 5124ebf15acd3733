using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Expressions;

/// <summary>What an expression is evaluated on. It also collects the inputs whose absence left the result unknown.</summary>
internal sealed class Scope
{
    public Fact? Fact { get; init; }

    public Row? Row { get; set; }

    /// <summary>In a rule's example, the values that stand in for the fact and the row.</summary>
    public IReadOnlyDictionary<string, object?>? Example { get; init; }

    /// <summary>In a rule's example, sees each test's result and may give another in its place.</summary>
    public Func<Test, bool?, bool?>? Intercept { get; init; }

    /// <summary>The findings of the rules that this one rests on.</summary>
    public IEnumerable<Finding> Findings { get; init; } = [];

    /// <summary>For a message on rows: how many it speaks of.</summary>
    public int Count { get; set; }

    /// <summary>For a message on rows: how many were tested.</summary>
    public int Total { get; set; }

    /// <summary>For a message on rows: the worst row's rank.</summary>
    public double Worst { get; set; } = double.NaN;

    /// <summary>For a message on rows: the details of the first few.</summary>
    public string Details { get; set; } = "";

    public List<string> Absent { get; } = [];

    /// <summary>Set while an expression only asks whether a value is there, so that its absence is not noted.</summary>
    public bool IsProbing { get; set; }

    /// <summary>The fact's values that a test on rows has read. Some take a pass over the data, which must not be made for every row.</summary>
    public Dictionary<Symbol, object?> OfSubject => field ??= [];

    /// <summary>Drops what was noted since the mark: the result did not need it after all.</summary>
    public void ForgetAbsentSince(int mark)
    {
        if (Absent.Count > mark)
            Absent.RemoveRange(mark, Absent.Count - mark);
    }
}
