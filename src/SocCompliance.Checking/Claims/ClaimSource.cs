using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;

namespace SocCompliance.Checking.Claims;

/// <summary>Where one figure of a claim stands: <c>reported.NAME</c>, <c>figure.NAME</c> or <c>declared.KEY.KEY</c>.</summary>
internal sealed class ClaimSource
{
    private const string Reported = "reported";
    private const string Ours = "figure";
    private const string Declared = "declared";

    private readonly string _kind;
    private readonly string[] _path;

    public ClaimSource(Section text, IReadOnlyCollection<string> metrics, PackSchema schema)
    {
        string[] words = text.Text.Split('.');
        (_kind, _path) = (words[0], words[1..]);
        if (_kind is not (Reported or Ours or Declared) || _path.Length == 0)
            throw text.Error("Write reported.NAME, figure.NAME or declared.KEY here.");
        if (_kind == Declared ? !schema.Describes(_path) : _path.Length > 1 || !metrics.Contains(_path[0]))
        {
            string name = string.Join('.', _path);
            throw text.Error(
                _kind == Declared
                    ? $"The pack's schema.json has no key '{name}'."
                    : $"'{name}' is not a figure of this standard.{Names.Suggest(name, metrics)}"
            );
        }
    }

    /// <summary>The numbers that a declaration has in each entry of a list are added up.</summary>
    public double? Number(Study study, MetricSheet sheet, string standard, string subject) =>
        _kind switch
        {
            Reported => study.Reported(subject)[_path[0]]?.Value,
            Ours => sheet[subject, _path[0]],
            _ => Total(study.Declaration.SectionOf(standard), _path),
        };

    /// <summary>Empty unless it is a declaration.</summary>
    public JsonSection Declaration(Study study, string standard) =>
        _kind == Declared
            ? _path.Aggregate(study.Declaration.SectionOf(standard), (json, key) => json[key])
            : JsonSection.Empty;

    private static double? Total(JsonSection json, string[] path) =>
        json.AsItems is { } items ? items.Aggregate((double?)0, (sum, item) => sum + Total(item, path))
        : path is [var key, .. var rest] ? Total(json[key], rest)
        : json.AsNumber;
}
