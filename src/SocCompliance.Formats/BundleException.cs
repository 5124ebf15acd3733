namespace SocCompliance.Formats;

/// <summary>Input that cannot be read without guessing. The message names the file, the place and the way out.</summary>
internal sealed class BundleException(string message) : Exception(message)
{
    public BundleException(string file, string? place, string problem)
        : this(place is null ? $"{file}: {problem}" : $"{file}, {place}: {problem}") { }

    /// <summary>Whether this machine is at fault and the input may be sound, as when a disk is full.</summary>
    public bool IsMachinesFault { get; init; }

    /// <summary>A user's text for a message: in quotes, and cut short.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length <= 60 ? $"'{text}'" : $"'{text[..60]}…'";
}
