using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Merging;

/// <summary>The keys of an entry that only a table of soil samples may have.</summary>
internal static class SampleOptions
{
    private const string Training = "training";
    private const string Replicates = "replicates";
    private const string CutLayers = "cutLayers";

    extension(FileEntry entry)
    {
        /// <summary>Whether it is the table that the model was trained on.</summary>
        public bool IsTraining => entry.Options.GetValueOrDefault(Training) == "true";

        public bool AveragesReplicates => entry.Options.ContainsKey(Replicates);

        public bool CutsLayers => entry.Options.GetValueOrDefault(CutLayers) == "true";

        public FileEntry WithTraining(bool isOn) => With(entry, Training, isOn ? "true" : null);

        public FileEntry WithAveragedReplicates(bool isOn) => With(entry, Replicates, isOn ? "\"mean\"" : null);

        public FileEntry WithCutLayers(bool isOn) => With(entry, CutLayers, isOn ? "true" : null);
    }

    private static FileEntry With(FileEntry entry, string key, string? json)
    {
        var options = new Dictionary<string, string>(entry.Options);
        if (json is null)
            options.Remove(key);
        else
            options[key] = json;
        return entry with { Options = options };
    }
}
