using SocCompliance.Metrics.Text;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace SocCompliance.Rules.Loading;

/// <summary>A node of a rule file that knows where it stands, for errors.</summary>
internal sealed record Section(YamlNode Node, string File, string? RuleId = null)
{
    private const int DeepestNesting = 20;

    /// <summary>The rule that supplies the keys that this one lacks: a shared one, or the one that it amends.</summary>
    public Section? Shared { get; init; }

    public int Line => (int)Node.Start.Line;

    public bool IsList => Node is YamlSequenceNode;

    public bool IsMap => Node is YamlMappingNode;

    public bool IsNull => Node is YamlScalarNode { Style: ScalarStyle.Plain, Value: "" or "~" or "null" };

    public string Text =>
        Node is YamlScalarNode { Value: { } text }
            ? text
            : throw Error("Text is expected here, not a list or a map. Put it in quotes.");

    public double Number => ExampleReader.Number(Text) ?? throw Error("A number is expected here.");

    public bool Flag => bool.TryParse(Text, out bool flag) ? flag : throw Error("Write true or false here.");

    /// <summary>A single value counts as a list of one.</summary>
    public IEnumerable<Section> Items => Node is YamlSequenceNode list ? list.Children.Select(Child) : [this];

    public IEnumerable<(string Key, Section Value)> Entries =>
        Map.Children.Select(entry => (Child(entry.Key).Text, Child(entry.Value)));

    private YamlMappingNode Map => Node as YamlMappingNode ?? throw Error("Keys with values are expected here.");

    public Section? this[string key] =>
        Map.Children.TryGetValue(new YamlScalarNode(key), out var value) ? Child(value)
        : Shared?[key] is { } shared ? shared with { RuleId = RuleId }
        : null;

    public static Section Parse(string path, string text)
    {
        try
        {
            var stream = new YamlStream();
            stream.Load(new DepthLimitedParser(new Parser(new StringReader(text))));
            return stream.Documents is [var document]
                ? new Section(document.RootNode, path)
                : throw new RuleFileException($"{path}, line 1: The file must hold exactly one YAML document.");
        }
        catch (YamlException error)
        {
            throw new RuleFileException($"{path}, line {error.Start.Line}: This is not valid YAML: {error.Message}");
        }
        catch (InvalidOperationException)
        {
            throw new RuleFileException(
                $"{path}: This is not valid YAML. Look for a bracket or quote that is not closed."
            );
        }
    }

    public Section Required(string key) => this[key] ?? throw Error($"'{key}' is missing.");

    public Section AllowOnly(params string[] keys)
    {
        foreach (var key in Map.Children.Keys.Select(Child).Where(key => !keys.Contains(key.Text)))
            throw key.Error($"'{key.Text}' is not a known key.{Names.Suggest(key.Text, keys)}");
        return this;
    }

    /// <summary>Reads the text, and puts this place on any complaint.</summary>
    public T Read<T>(Func<string, T> read)
    {
        try
        {
            return read(Text);
        }
        catch (FormatException error)
        {
            throw Error(error.Message);
        }
    }

    public RuleFileException Error(string message) =>
        new($"{File}, line {Line}{(RuleId is null ? "" : $", rule {RuleId}")}: {message}");

    private Section Child(YamlNode node) => new(node, File, RuleId);

    /// <summary>The tree is built by recursion, which a file of brackets would overflow. Aliases of aliases could multiply it without end.</summary>
    private sealed class DepthLimitedParser(IParser inner) : IParser
    {
        private int _depth,
            _anchoredFrom = int.MaxValue;

        public YamlDotNet.Core.Events.ParsingEvent? Current => inner.Current;

        public bool MoveNext()
        {
            if (!inner.MoveNext())
                return false;
            string? problem =
                (_depth += Current!.NestingIncrease) > DeepestNesting ? "It is nested too deeply."
                : Current is YamlDotNet.Core.Events.AnchorAlias && _depth >= _anchoredFrom
                    ? "What has an anchor (&) cannot itself hold an alias (*)."
                : null;
            _anchoredFrom = _depth < _anchoredFrom ? int.MaxValue : _anchoredFrom;
            if (Current is YamlDotNet.Core.Events.NodeEvent { Anchor.IsEmpty: false, NestingIncrease: > 0 })
                _anchoredFrom = Math.Min(_anchoredFrom, _depth);
            return problem is null ? true : throw new YamlException(Current.Start, Current.End, problem);
        }
    }
}
