namespace SocCompliance.Tests.Support;

/// <summary>Paths in the checkout.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>Each has a folder of rules and one of fixtures.</summary>
    public static TheoryData<string> Standards =>
        ["gold-standard", "verra-dsm", "gcc-ta002", "socialcarbon", "ecometric", "vm0042"];

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public static string Fixture(string name) => PathOf("fixtures", name);

    public static string? OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "SocCompliance.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
