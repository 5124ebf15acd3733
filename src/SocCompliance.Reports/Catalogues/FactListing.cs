using SocCompliance.Checking.Packs;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Catalogues;

/// <summary>Shows what a rule can read: each standard's facts, and the rows of their sets.</summary>
internal sealed class FactListing(IEnumerable<Pack> packs)
{
    public void WriteJson(Stream output) => JsonWriting.Document(output, json =>
        {
            json.Objects(
                null,
                packs.SelectMany(pack => pack.Subjects.Types.Select(fact => (Standard: pack.Id, fact.Key, fact.Value))),
                fact =>
                {
                    json.WriteString("standard", fact.Standard);
                    json.WriteString("fact", fact.Key);
                    WriteInputs(fact.Value);
                }
            );

            void WriteInputs(FactType owner) => json.Objects("inputs", InputsOf(owner), input =>
                {
                    json.WriteString("name", input.Name);
                    json.WriteString("type", input.Type.Word());
                    json.Optional("unit", input.Unit);
                    json.WriteString("basis", (input.IsFromData ? Basis.Recomputed : Basis.Declared).Word());
                    json.WriteString("meaning", input.Meaning);
                    if (input.Type == InputType.Rows)
                        WriteInputs(input.RowType);
                });
        });

    public void WriteText(Terminal terminal)
    {
        foreach (var (standard, facts) in packs.Select(pack => (pack.Id, pack.Subjects.Types)))
        {
            foreach (var (name, type) in facts)
                Write($"{standard}, for: {name}", type);
            foreach (
                var sets in facts
                    .Values.SelectMany(InputsOf)
                    .Where(input => input.Type == InputType.Rows)
                    .GroupBy(input => input.RowType)
            )
                Write($"{standard}, each: {string.Join(", ", sets.Select(input => input.Name).Distinct())}", sets.Key);
        }

        terminal.Line("Functions", style: Terminal.Bold);
        foreach (var function in typeof(IFunctions).GetMethods())
            terminal.Line(
                $"{function.Name}({string.Join(", ", function.GetParameters().Select(parameter => parameter.Name + (parameter.ParameterType.IsArray ? "…" : "")))})",
                2
            );

        void Write(string heading, FactType owner)
        {
            terminal.Line(heading, style: Terminal.Bold);
            foreach (Input input in InputsOf(owner))
                terminal.Line(
                    input.Meaning,
                    50,
                    Terminal.Dim,
                    $"  {input.Name, -27} {input.Type.Word()}{(input.Unit is { } unit ? $", {unit}" : "")}"
                );
            terminal.Blank();
        }
    }

    private static IEnumerable<Input> InputsOf(FactType owner) =>
        owner.Inputs.Values.OrderBy(input => input.Name, StringComparer.Ordinal);
}
