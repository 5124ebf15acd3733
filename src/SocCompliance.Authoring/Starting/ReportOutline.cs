using System.Text;
using SocCompliance.Formats.Evidence;
using SocCompliance.Rules.Model;

namespace SocCompliance.Authoring.Starting;

/// <summary>
/// A report to fill in: a heading for each piece of evidence that the rules want, with a prompt that does not count as
/// evidence.
/// </summary>
internal sealed class ReportOutline
{
    public ReportOutline(IEnumerable<RulePack> packs, string file)
    {
        var page = new StringBuilder(
            "# Report\n\n<!-- Write under each heading that applies to your project. The comments are not read as evidence. -->\n"
        );
        foreach (
            var part in packs
                .SelectMany(pack => pack.Rules)
                .Where(rule => rule.Evidence is not null)
                .GroupBy(rule => rule.Kind.IsEvidenceOnly())
                .OrderByDescending(part => part.Key)
        )
        {
            page.Append(
                part.Key ? "\n## What the standard asks for\n" : "\n## Only where a finding asks for an explanation\n"
            );
            foreach (Rule rule in part)
            {
                string title = string.Concat(
                    rule.Title.Where(letter =>
                        char.IsLetterOrDigit(letter) || " ,.'-%".Contains(letter, StringComparison.Ordinal)
                    )
                );
                title = Evidence.ContainsValue(Reference(title)) ? $"{title} ({rule.Id})" : title;
                Evidence[rule.Id] = Reference(title);
                page.Append("\n### ")
                    .Append(title)
                    .Append("\n\n")
                    .Append(MarkdownFile.Prompt)
                    .Append(
                        $" {rule.Evidence} ({rule.Id}, clause {rule.Clause}).".Replace(
                            "--",
                            "–",
                            StringComparison.Ordinal
                        )
                    )
                    .Append(" -->\n");
            }
        }

        Text = page.ToString();

        string Reference(string title) => $"{file}#{MarkdownFile.Anchor(title)}";
    }

    public string Text { get; }

    /// <summary>The reference to each rule's section, by the rule's id.</summary>
    public Dictionary<string, string> Evidence { get; } = [];
}
