namespace SocCompliance.Service;

/// <summary>A request that is refused, with its HTTP status and a way out for the caller.</summary>
internal sealed class RequestException(int status, string message) : Exception(message)
{
    public const int LongestText = 10_000;

    public int Status => status;

    /// <summary>The text, trimmed, if it is there and can be stored.</summary>
    public static string Required(string? text, string name, int longest = 200) =>
        string.IsNullOrWhiteSpace(text) ? throw new RequestException(400, $"Give the {name}.")
        : text.Length > longest || text.Contains('\0', StringComparison.Ordinal)
            ? throw new RequestException(400, $"The {name} must be plain text of at most {longest} characters.")
        : text.Trim();
}
