using SocCompliance.Formats;
using SocCompliance.Formats.Json;

namespace SocCompliance.Checking.Packs;

/// <summary>A standard with all its versions.</summary>
internal sealed class Standard
{
    private readonly Lazy<Pack> _default;

    /// <param name="id">The name of its folder, and of its section in <c>submission.json</c>.</param>
    /// <param name="folders">One for each version.</param>
    /// <param name="amendmentsOf">What a user lays over the last of a line of versions.</param>
    public Standard(
        string id,
        IReadOnlyList<PackFolder> folders,
        Func<IReadOnlyList<PackFolder>, Amendments?> amendmentsOf
    )
    {
        Id = id;
        Versions =
        [
            .. folders
                .OrderBy(folder => folder.Version, VersionOrder.Instance)
                .Select(folder => new Pack(id, folder.Version, () => LineTo(folder, folders), amendmentsOf)),
        ];
        _default = new Lazy<Pack>(() => ChooseDefault(folders));
    }

    public string Id { get; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Pack> Versions { get; }

    /// <summary>For a bundle that names no version: the one that says so, or else the newest.</summary>
    public Pack Default => _default.Value;

    public string KnownVersions => string.Join(", ", Versions.Select(pack => pack.Version));

    public Pack? Version(string version) => Versions.FirstOrDefault(pack => pack.Version == version);

    /// <summary>The version that a bundle's section for this standard asks for.</summary>
    /// <exception cref="BundleException">It names one that is not here.</exception>
    public Pack ChosenBy(JsonSection section)
    {
        JsonSection named = section[PackSchema.VersionKey];
        if (!named.Exists)
            return Default;
        string version = named.Element.ToString().Trim();
        return Version(version)
            ?? throw named.Refuse(
                $"There is no version {BundleException.Quote(version)} of {Id} here. Use one of: {KnownVersions}. "
                    + "Or give the pack that has it with --rules."
            );
    }

    /// <summary>The version that extends no other comes first.</summary>
    private static List<PackFolder> LineTo(PackFolder last, IReadOnlyList<PackFolder> folders)
    {
        List<PackFolder> line = [last];
        while (line[0].Header["extends"] is { } extended)
        {
            PackFolder earlier = folders.FirstOrDefault(folder => folder.Version == extended.Text)
                ?? throw extended.Error(
                    $"There is no version '{extended.Text}' to extend. There are: {string.Join(", ", folders.Select(folder => folder.Version))}."
                );
            if (line.Contains(earlier))
                throw extended.Error("This version extends itself. Break the circle.");
            line.Insert(0, earlier);
        }

        return line;
    }

    private Pack ChooseDefault(IReadOnlyList<PackFolder> folders)
    {
        if (Versions is [var only])
            return only;
        List<PackFolder> marked = [.. folders.Where(folder => folder.Header["default"]?.Flag == true)];
        if (marked is [var first, var second, ..])
            throw second
                .Header.Required("default")
                .Error($"Version {first.Version} is the default already. Take this key out.");
        return marked is [var chosen] ? Version(chosen.Version)! : Versions[^1];
    }
}
