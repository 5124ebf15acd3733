using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Loading;

/// <summary>One rule as a file states it, with that file's own keys if it has any.</summary>
internal sealed record RuleSource(Section Rule, Section? FileKeys)
{
    public string Id => Rule.RuleId!;

    /// <summary>A file is a list of rules, or has them under <c>rules</c>.</summary>
    public static IEnumerable<RuleSource> In(Section file)
    {
        Section? keys = file.IsMap && file["id"] is null ? file.AllowOnly("when", "otherwise", "rules") : null;
        return (keys?.Required("rules") ?? file).Items.Select(item => new RuleSource(
            item with
            {
                RuleId = item.Required("id").Text,
            },
            keys
        ));
    }

    /// <summary>All that it says but its examples and constants, to tell a changed rule from a copy.</summary>
    public string Wording() =>
        string.Join(
            '\n',
            RuleReader
                .RuleKeys.Where(key => key is not ("examples" or "constants"))
                .Select(key => Rule[key])
                .Append(FileKeys?["when"])
                .Append(FileKeys?["otherwise"])
                .Select(value => value?.Node)
        );
}

/// <summary>One version of a standard, or what a version states that differs from the one that it extends.</summary>
/// <param name="Header">Its <c>standard.yaml</c>.</param>
/// <param name="Chapters">Its files of rules, in order of name.</param>
/// <param name="Files">All its files, for the digest.</param>
/// <param name="IsFromUser">Whether it came with <c>--rules</c>.</param>
internal sealed record PackLayer(
    Section Header,
    IReadOnlyList<RuleFile> Chapters,
    IReadOnlyList<RuleFile> Files,
    bool IsFromUser = false
);

/// <summary>What a user's pack holds for one standard.</summary>
/// <param name="Rules">Its own rules, and those that amend or replace ours.</param>
/// <param name="Shared">Those that stand in for our shared rules.</param>
/// <param name="Headers">Its <c>standard.yaml</c>, if any.</param>
/// <param name="Files">Where they come from, for the digest.</param>
internal sealed record PackOverlay(
    IReadOnlyList<RuleSource> Rules,
    IReadOnlyList<RuleSource> Shared,
    IReadOnlyList<Section> Headers,
    IReadOnlyList<RuleFile> Files
)
{
    /// <summary>Its files that change what is measured or declared, which no rule's own wording shows.</summary>
    public IReadOnlyList<string> ChangedSettings { get; init; } = [];
}
