namespace SocCompliance.Formats;

/// <summary>Names files in sentences.</summary>
internal static class FileNames
{
    private const int LongestPath = 60;

    /// <summary>A filing's paths can fill a line, so a long one loses its folders. Locations keep the whole path.</summary>
    public static string Short(string path) =>
        path.Length > LongestPath && path.LastIndexOf('/') is > 0 and var slash ? $"…{path[slash..]}" : path;
}
