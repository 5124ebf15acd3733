using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Store;

namespace SocCompliance.Tests.Service;

public class DurabilityTests
{
    private const int Uploads = 200;

    private static readonly byte[] Zip = RunningService.Fixture("gcc-ta002/sound");

    [PostgresFact]
    public async Task Every_accepted_upload_gets_one_report_when_one_of_two_copies_is_killed()
    {
        using var store = new TestStore(onPostgres: true);
        string key = store.Key("submitter", "Growers");
        using RunningService doomed = new(store),
            survivor = new(store);
        var accepted = await Task.WhenAll(
            Send(doomed, key, Uploads / 2, killAfter: Uploads / 4),
            Send(survivor, key, Uploads / 2)
        );
        await ShouldHaveOneReportEach(
            store,
            survivor,
            key,
            [.. accepted[0], .. accepted[1], .. await Send(survivor, key, Uploads / 2 - accepted[0].Length)]
        );
        (await survivor.Call(key, ""))["pageSize"].ShouldBe("50");
        (await survivor.Call(null, "/sign-in")).Status.ShouldBe(200);
    }

    [Fact]
    public async Task Every_accepted_upload_gets_one_report_after_a_kill_and_a_restart()
    {
        using var store = new TestStore();
        string key = store.Key("submitter", "Growers");
        using var doomed = new RunningService(store);
        string[] before = await Send(doomed, key, Uploads, killAfter: Uploads / 2);
        using var restarted = new RunningService(store);
        await ShouldHaveOneReportEach(
            store,
            restarted,
            key,
            [.. before, .. await Send(restarted, key, Uploads - before.Length)]
        );
    }

    [Fact]
    public async Task An_upload_with_no_job_is_found_and_one_that_keeps_dying_is_rejected()
    {
        using var store = new TestStore();
        string key = store.Key("submitter", "Growers");
        await using (StoreContext data = store.Open())
        {
            foreach (string id in "forgotten dying".Split(' '))
                await data.TryAdd(
                    new Upload(id, id, 1, "Growers", "", null, "submitter", DateTime.UnixEpoch),
                    new Chunk(id, 0, Zip, DateTime.UnixEpoch)
                );
            await data.TryAdd([
                .. Enumerable
                    .Range(1, CheckJob.MostAttempts)
                    .Select(number => new Attempt("dying", number, DateTime.UnixEpoch)),
            ]);
        }

        using var service = new RunningService(store);

        (await service.Finished(key, "forgotten"))["state"].ShouldBe("done");
        (await service.Finished(key, "dying"))["cause"].ShouldContain("cut short 3 times");
    }

    [Fact]
    public async Task The_limits_on_size_time_and_rate_hold()
    {
        using var store = new TestStore();
        string key = store.Key("submitter", "Growers"),
            hasty = store.Key("auditor", "Growers");
        using var service = new RunningService(
            store,
            "--max-upload-mib",
            "1",
            "--max-seconds",
            "0.001",
            "--max-requests",
            "200"
        );
        (await service.Call(key, "", new byte[(1 << 20) + 1])).Status.ShouldBe(413);
        (await service.Call(key, "", new byte[2 << 20])).Status.ShouldBe(413);
        (await service.Finished(key, (await service.Call(key, "", Zip))["id"]))["cause"].ShouldContain("overran");
        (await Task.WhenAll(Enumerable.Range(0, 201).Select(_ => service.Call(hasty, "none"))))
            .Count(answer => answer.Status == 429)
            .ShouldBe(1);
    }

    [Fact]
    public async Task A_full_queue_refuses_uploads_and_a_waiting_upload_has_a_shut_gate()
    {
        using var store = new TestStore();
        string key = store.Key("submitter", "Growers");
        using var service = new RunningService(store, "--max-queue", "1");
        await service.Checked(key, Zip);
        var held = new Upload("held", "held", 1, "Growers", "", null, "submitter", DateTime.UtcNow);
        await using (StoreContext data = store.Open())
            await data.Insert(held, CheckRun.Of(held, 1) with { LeasedUntil = DateTime.UtcNow.AddHours(1) });

        (await service.Call(key, "", Zip)).Status.ShouldBe(429);
        (await service.Call(key, "held/gate?standard=gcc-ta002")).Why.ShouldBe("The check is running.");
    }

    [Fact]
    public async Task The_documented_backup_finishes_under_load_and_restores()
    {
        using TestStore store = new(),
            restored = new();
        string key = store.Key("submitter", "Growers");
        using var service = new RunningService(store);
        string[] before = await Send(service, key, 10);
        Task load = Send(service, key, 40);

        await using (StoreContext data = store.Open())
            await data.Database.ExecuteSqlAsync(
                $"VACUUM INTO {Path.Combine(Directory.CreateDirectory(restored.Flags[1]).FullName, "soccheck.db")}"
            );

        await load;
        service.Kill();
        using var again = new RunningService(restored);
        foreach (string id in before)
            (await again.Finished(key, id))["state"].ShouldBe("done");
    }

    private static async Task<string[]> Send(
        RunningService service,
        string key,
        int count,
        int killAfter = int.MaxValue
    )
    {
        var accepted = new ConcurrentBag<string>();
        await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 4 }, async (_, _) =>
        {
            try
            {
                Answer answer = await service.Call(key, "", Zip);
                answer.Status.ShouldBe(202);
                accepted.Add(answer["id"]);
                if (accepted.Count >= killAfter)
                    service.Kill();
            }
            catch (HttpRequestException) when (accepted.Count >= killAfter)
            {
                // It got no 202, so nothing is owed.
            }
        });
        return [.. accepted];
    }

    private static async Task ShouldHaveOneReportEach(TestStore store, RunningService service, string key, string[] ids)
    {
        ids.Distinct().Count().ShouldBe(Uploads);
        foreach (string id in ids)
            (await service.Finished(key, id))["state"].ShouldBe("done");
        await using StoreContext data = store.Open();
        data.Reports.Select(report => report.CheckId)
            .AsEnumerable()
            .Where(ids.Contains)
            .ShouldBe(ids, ignoreOrder: true);
    }
}
