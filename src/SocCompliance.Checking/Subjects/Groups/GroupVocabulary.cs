using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>What a grouping's expressions can name: a row's inputs, what is declared, and the pack's constants.</summary>
internal sealed record GroupVocabulary(
    FactTypes Classes,
    DeclaredKeys Declared,
    IReadOnlyDictionary<string, object> Constants
)
{
    public Vocabulary Of(RowSource source) =>
        new(new FactType([.. Declared.OfStandard, .. Declared.OfProject]), Constants)
        {
            Row = Classes.Of(source.RowType),
        };
}
