using System.CommandLine;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Cli.Commands;

/// <summary>Flags for what cannot be read from a user's file itself.</summary>
internal sealed class FileFlags
{
    public Option<string> Sheet { get; } =
        new("--sheet") { HelpName = "NAME", Description = "The workbook's sheet that holds the samples." };

    public Option<string> Crs { get; } =
        new("--crs")
        {
            HelpName = "EPSG:N",
            Description = "The coordinate system of a file that does not state its own.",
        };

    public FileEntry Read(ParseResult parsed, string path) =>
        new("files.samples", Path.GetFileName(path)) { Sheet = parsed.GetValue(Sheet), Crs = parsed.GetValue(Crs) };
}
