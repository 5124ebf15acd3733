namespace SocCompliance.Rules.Loading;

/// <summary>
/// The parts of one rule that are parsed when they are first used. A check uses no example, and under half of the
/// tests and messages.
/// </summary>
internal sealed class LateParts
{
    private readonly List<Func<object>> _parts = [];

    public Lazy<T> Add<T>(Func<T> read)
        where T : class
    {
        var part = new Lazy<T>(read);
        _parts.Add(() => part.Value);
        return part;
    }

    /// <summary>A complaint about the text gets its file and line.</summary>
    public Lazy<T> Add<T>(Section source, Func<string, T> read)
        where T : class => Add(() => source.Read(read));

    /// <exception cref="RuleFileException">One is wrong.</exception>
    public void ReadAll() => _parts.ForEach(read => read());
}
