using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Routing;
using SocCompliance.Service.Drafts;
using SocCompliance.Service.Store;
using SocCompliance.Service.Web.Pages;

namespace SocCompliance.Service.Web;

internal sealed record DraftView(Draft Draft, DraftPreview Preview, JsonObject Declaration)
{
    public string Path => $"/drafts/{Draft.Id}";

    /// <summary>Whether its declaration has just been written to the person's own folder.</summary>
    public bool IsSaved { get; init; }

    /// <summary>A declaration's text that was refused, which is shown again so that it is not lost.</summary>
    public (string Text, string Why)? Refused { get; init; }

    public static DraftView Of(Draft draft) =>
        new(draft, StoredJson.Read<DraftPreview>(draft.Preview!), DeclarationText.Parse(draft.Declaration ?? "{}"));
}

/// <summary>A draft's pages and forms.</summary>
internal static class DraftRoutes
{
    public static void Map(RouteGroupBuilder pages)
    {
        RouteGroupBuilder one = pages.MapGroup("/drafts/{id}");
        pages.MapPost("/drafts", (HttpRequest request, DraftDesk desk) =>
            Open(desk.Start(DroppedFiles.In(request.Form), request.Form["name"], request.Form["standard"]))
        );
        pages.MapPost("/submissions/{id}/drafts", (string id, HttpRequest request, DraftDesk desk) =>
            Open(desk.StartVersion(id, DroppedFiles.In(request.Form)))
        );
        one.Page<DraftFilesPage>("");
        one.Page<DraftDeclarationsPage>("/declarations");
        one.Page<DraftEvidencePage>("/evidence");
        one.Page<DraftResultPage>("/result");
        one.MapGet("/bundle", async (string id, DraftDesk desk) =>
            Results.File(await desk.OpenBundle(id), "application/zip", "bundle.zip")
        );
        one.Form("/files", "", (desk, id, form) => desk.AddFiles(id, DroppedFiles.In(form)));
        one.Form("/guess", "", (desk, id, form) => desk.Guess(id, form["standard"]));
        one.Form("/tables", "", (desk, id, form) =>
            desk.Edit(id, (declaration, preview) => Corrections.Correct(declaration, preview, form))
        );
        one.Form("/uses", "", (desk, id, form) =>
            desk.Edit(id, (declaration, _) =>
                Corrections.Use(declaration, form["path"].ToString(), form["use"].ToString())
            )
        );
        one.Form("/doubts", "", (desk, id, form) =>
            desk.Edit(id, (declaration, _) => Corrections.Settle(declaration, form))
        );
        one.Form("/evidence", "/evidence", (desk, id, form) =>
            desk.Edit(id, (declaration, preview) => Corrections.NameEvidence(declaration, preview, form))
        );
        one.MapPost("/text", Rewrite);
        one.MapPost("/declarations", async (string id, HttpRequest request, DraftDesk desk, ServiceOptions options) =>
        {
            await desk.Edit(id, (declaration, preview) =>
                new DeclarationForm(declaration, preview, options.Rules).Apply(request.Form)
            );
            return Results.Redirect($"/drafts/{id}/declarations");
        });
        one.Form("/save", "/result?saved=true", (desk, id, _) => desk.SaveToFolder(id));
        one.Form("/undo", "", (desk, id, _) => desk.Undo(id));
        one.MapPost("/submit", async (string id, DraftDesk desk) =>
            Results.Redirect($"/submissions/{await desk.Submit(id)}")
        );
        one.MapPost("/delete", async (string id, DraftDesk desk) =>
        {
            await desk.Delete(id);
            return Results.Redirect("/");
        });
    }

    private static async Task<IResult> Open(Task<Draft> started) => Results.Redirect($"/drafts/{(await started).Id}");

    private static async Task<IResult> Rewrite(string id, HttpRequest request, DraftDesk desk, PageRenderer render)
    {
        string text = request.Form["text"].ToString();
        try
        {
            await desk.Rewrite(id, text);
            return Results.Redirect($"/drafts/{id}/declarations");
        }
        catch (RequestException refusal) when (refusal.Status == 400)
        {
            return await render.Show<DraftDeclarationsPage, DraftView>(
                DraftView.Of(await desk.Find(id)) with
                {
                    Refused = (text, refusal.Message),
                },
                400
            );
        }
    }

    private static void Page<TPage>(this RouteGroupBuilder one, string path)
        where TPage : IComponent =>
        one.MapGet(path, async (string id, bool? saved, DraftDesk desk, PageRenderer render) =>
        {
            DraftView view = DraftView.Of(await desk.Find(id)) with { IsSaved = saved == true };
            return await render.Show<TPage, DraftView>(view);
        });

    private static void Form(
        this RouteGroupBuilder one,
        string path,
        string back,
        Func<DraftDesk, string, IFormCollection, Task> change
    ) => one.MapPost(path, async (string id, HttpRequest request, DraftDesk desk) =>
        {
            await change(desk, id, request.Form);
            return Results.Redirect($"/drafts/{id}{back}");
        });
}
