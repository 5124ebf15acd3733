using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Formats.Bundles;
using SocCompliance.Reports.Formats;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workers;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Drafts;

/// <summary>The caller's drafts. Nobody else sees one, not even in their organisation.</summary>
internal sealed class DraftDesk(
    StoreContext store,
    ZipStore zips,
    ScratchFolder scratch,
    WorkerPool workers,
    VisibleSubmissions submissions,
    UploadReceiver receiver,
    ServiceOptions options,
    Caller caller
)
{
    private const int MostDrafts = 50;

    private IQueryable<Draft> Own
    {
        get
        {
            string owner = caller.Key.Id;
            return store.Drafts.Where(draft => draft.OwnerId == owner);
        }
    }

    public Task<List<Draft>> All() =>
        Own.OrderByDescending(draft => draft.At)
            .Select(draft => new Draft(draft.Id, draft.OwnerId, draft.SubmissionId, draft.At) { Name = draft.Name })
            .ToListAsync();

    public async Task<Draft> Find(string id) =>
        await Own.SingleOrDefaultAsync(draft => draft.Id == id)
        ?? throw new RequestException(404, "You have no such draft. It may have been submitted or deleted.");

    public async Task<Draft> Start(List<IFormFile> files, string? name, string? standard)
    {
        Draft draft = await New(
            null,
            string.IsNullOrWhiteSpace(name) ? DroppedFiles.NameOf(files) ?? "Project" : name,
            standard
        );
        using ScratchFolder.Space space = scratch.NewSpace();
        return await Save(draft, await DroppedFiles.Write(files, space.PathOf("dropped.zip")));
    }

    /// <summary>From a folder or a zip on this machine, which is only read.</summary>
    public async Task<Draft> Start(string path, string? standard)
    {
        Draft draft = await New(null, Filing.NameOf(path), standard);
        using ScratchFolder.Space space = scratch.NewSpace();
        return await Save(
            draft,
            await Pack(new Job(JobKind.Pack, Path.GetFullPath(path)), space),
            isOfFolder: Directory.Exists(path)
        );
    }

    /// <summary>From the latest version's files, or from the given ones in their place.</summary>
    public async Task<Draft> StartVersion(string submissionId, List<IFormFile> files)
    {
        VersionView latest = await submissions.Find(submissionId);
        if (!caller.MayChange(latest))
            throw new RequestException(
                403,
                "Only a submitter of the submission's own organisation makes a new version."
            );
        Draft draft = await New(
            submissionId,
            latest.Name ?? "Project",
            latest.Standards.FirstOrDefault(options.Rules.Ids.Contains)
        );
        using ScratchFolder.Space space = scratch.NewSpace();
        string zip = space.PathOf("start.zip");
        return await Save(
            draft,
            files.Count == 0 ? await zips.CopyTo(latest.Upload.Id, zip) : await DroppedFiles.Write(files, zip)
        );
    }

    /// <summary>An added <c>submission.json</c> takes the place of the draft's declaration.</summary>
    public async Task AddFiles(string id, List<IFormFile> files)
    {
        Draft draft = await Find(id);
        using ScratchFolder.Space space = scratch.NewSpace();
        string added = await DroppedFiles.Write(files, space.PathOf("added.zip"));
        if (files.Exists(file => Path.GetFileName(file.FileName) == Bundle.DeclarationFile))
            draft.Declaration = null;
        await Save(draft, await Pack(new Job(JobKind.Pack, await Unpack(draft, space)) { AddedZip = added }, space));
    }

    public async Task Edit(string id, Action<JsonObject, DraftPreview> change)
    {
        Draft draft = await Find(id);
        JsonObject declaration = DeclarationText.Parse(Declared(draft));
        change(declaration, StoredJson.Read<DraftPreview>(draft.Preview!));
        draft.Declaration = DeclarationText.Write(declaration);
        await Save(draft, null);
    }

    public async Task Rewrite(string id, string text)
    {
        Draft draft = await Find(id);
        try
        {
            draft.Declaration = DeclarationText.Write(DeclarationText.Parse(text));
        }
        catch (JsonException error)
        {
            throw new RequestException(
                400,
                $"That is not a JSON object, at line {error.LineNumber + 1 ?? 1}. Correct it, and save it again."
            );
        }

        await Save(draft, null);
    }

    public async Task Undo(string id)
    {
        Draft draft = await Find(id);
        draft.Declaration = StoredJson.Read<DraftPreview>(draft.Preview!).Before
            ?? throw new RequestException(409, "There is no change to undo.");
        await Save(draft, null);
    }

    public async Task SaveToFolder(string id)
    {
        Draft draft = await Find(id);
        if (options.Local is not { } local)
            throw new RequestException(404, "Only soccheck open saves to a folder.");
        if (StoredJson.Read<DraftPreview>(draft.Preview!) is not { IsOfFolder: true, Problem: null })
            throw new RequestException(
                409,
                "This declaration would not work in your folder: it has a fault, or is for other files. Download the bundle instead."
            );
        OwnFolder.SaveDeclaration(local.Path, Declared(draft));
    }

    public async Task Guess(string id, string? standard)
    {
        Draft draft = await Find(id);
        draft.Standard = Known(RequestException.Required(standard, "standard"));
        await Save(draft, null, guessesAgain: true);
    }

    /// <summary>An ordinary bundle, in a file that is gone once it is closed.</summary>
    public async Task<FileStream> OpenBundle(string id)
    {
        Draft draft = await Find(id);
        using ScratchFolder.Space space = scratch.NewSpace();
        string packed = await Pack(
            new Job(JobKind.Pack, await Unpack(draft, space)) { Declaration = Declared(draft) },
            space
        );
        string kept = Path.Combine(scratch.Path, Guid.NewGuid().ToString("N"));
        File.Move(packed, kept);
        return new FileStream(kept, FileMode.Open, FileAccess.Read, FileShare.Read, 1 << 16, FileOptions.DeleteOnClose);
    }

    /// <returns>The submission's id.</returns>
    public async Task<string> Submit(string id)
    {
        Draft draft = await Find(id);
        await using FileStream bundle = await OpenBundle(id);
        Receipt receipt = await receiver.Accept(draft.SubmissionId, bundle, $"draft {id}");
        await Delete(id);
        return receipt.Id;
    }

    public async Task Delete(string id)
    {
        Draft draft = await Find(id);
        await Own.Where(each => each.Id == id).ExecuteDeleteAsync();
        await zips.Delete(draft.ZipId);
    }

    private static string Declared(Draft draft) =>
        draft.Declaration ?? throw new RequestException(409, "Pick the draft's standard first.");

    private string? Known(string? standard) =>
        string.IsNullOrEmpty(standard) ? null
        : options.Rules.Ids.Contains(standard) ? standard
        : throw new RequestException(400, $"The standard must be one of {string.Join(", ", options.Rules.Ids)}.");

    private async Task<Draft> New(string? submissionId, string name, string? standard) =>
        !caller.MayUpload ? throw new RequestException(403, "Only a submitter starts a submission.")
        : await Own.CountAsync() >= MostDrafts
            ? throw new RequestException(
                409,
                $"You have {MostDrafts} drafts, which is the limit. Submit or delete one."
            )
        : new Draft(Guid.NewGuid().ToString("N"), caller.Key.Id, submissionId, DateTime.UtcNow)
        {
            Name = RequestException.Required(name, "project's name"),
            Standard = Known(standard),
        };

    private Task<string> Unpack(Draft draft, ScratchFolder.Space space) =>
        zips.CopyTo(draft.ZipId, space.PathOf("draft.zip"));

    private async Task<string> Pack(Job job, ScratchFolder.Space space)
    {
        string output = space.PathOf("packed.zip");
        await workers.ResultOf(job with { Output = output });
        return output;
    }

    /// <summary>Checks the draft and stores it, with new files if there are any. Where that is refused, it stays as it was.</summary>
    private async Task<Draft> Save(Draft draft, string? newZip, bool guessesAgain = false, bool isOfFolder = false)
    {
        using ScratchFolder.Space space = scratch.NewSpace();
        DraftPreview? old =
            draft.Preview is null || newZip is not null ? null : StoredJson.Read<DraftPreview>(draft.Preview);
        byte[] result = await workers.ResultOf(
            new Job(JobKind.Preview, newZip ?? await Unpack(draft, space))
            {
                Standard = draft.Standard,
                Declaration = draft.Declaration,
                Name = draft.Name,
                GuessesAgain = guessesAgain,
                Output = space.PathOf(Bundle.DeclarationFile),
            }
        );
        DraftPreview preview = StoredJson.Read<DraftPreview>(result) with
        {
            Before = old?.Declaration,
            IsOfFolder = old?.IsOfFolder ?? isOfFolder,
        };
        (draft.Declaration, draft.Preview) = (preview.Declaration, StoredJson.Bytes(preview));
        if (
            draft.Declaration is { } text
            && (DeclarationText.Parse(text)["project"] as JsonObject)?["name"] is JsonValue name
        )
            draft.Name = Terminal.Harmless(name.ToString());

        string oldZip = draft.ZipId;
        draft.ZipId = newZip is null ? oldZip : await zips.Keep(newZip);
        store.Entry(draft).State = oldZip == "" ? EntityState.Added : EntityState.Modified;
        await store.Insert();
        if (oldZip != draft.ZipId)
            await zips.Delete(oldZip);
        return draft;
    }
}
