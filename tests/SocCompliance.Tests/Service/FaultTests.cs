using System.Globalization;
using SocCompliance.Rules.Facts;
using SocCompliance.Service.Store;

namespace SocCompliance.Tests.Service;

public class FaultTests
{
    private static readonly byte[] Sound = RunningService.Fixture("gcc-ta002/sound");

    [PostgresFact]
    public async Task An_absent_database_gives_503_and_few_log_lines()
    {
        using var on = new ServiceFixture(onPostgres: true);
        (await on.Service.Call(null, "/healthz")).Status.ShouldBe(200);

        on.Store.DropDatabase();

        for (int request = 0; request < 20; request++)
            (await on.Service.Call(on.Submitter, "")).Status.ShouldBe(503);
        (await on.Service.Call(null, "/healthz")).Status.ShouldBe(503);
        on.Service.Log.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length.ShouldBeLessThan(5, on.Service.Log);
    }

    [Fact]
    public async Task A_scratch_folder_that_cannot_be_written_rejects_nothing_and_a_kill_leaves_no_files()
    {
        using var on = new ServiceFixture();
        string scratch = Directory.GetDirectories(on.Store.Flags[1]).Single();
        Directory.Move(scratch, $"{scratch}.aside");
        await File.WriteAllTextAsync(scratch, "");

        string id = (await on.Service.Call(on.Submitter, "", Sound))["id"];

        await RunningService.Until(() => Task.FromResult(on.Service.Log.Contains("not available")));
        (await on.Service.Call(null, "/healthz")).Status.ShouldBe(503);
        File.Delete(scratch);
        Directory.Move($"{scratch}.aside", scratch);
        (await on.Service.Finished(on.Submitter, id))["state"].ShouldBe("done");

        await on.Service.Call(on.Submitter, "", Sound);
        on.Service.Kill();
        await RunningService.Until(() => Task.FromResult(!Directory.Exists(scratch)));
    }

    [Fact]
    public async Task A_check_past_its_memory_is_killed_and_the_service_goes_on()
    {
        using var on = new ServiceFixture(onPostgres: false, "--max-memory-mib", "32");

        (await on.Service.Finished(on.Submitter, (await on.Service.Call(on.Submitter, "", Sound))["id"]))["cause"]
            .ShouldContain("32 MiB of memory");
        (await on.Service.Call(null, "/healthz")).Status.ShouldBe(200);
    }

    [Fact]
    public async Task An_organisations_uploads_start_in_their_order_and_hold_no_other_up()
    {
        using var on = new ServiceFixture();
        on.Service.Kill();
        int many = 4 * Environment.ProcessorCount + 8;
        await using StoreContext data = on.Store.Open();
        for (int at = 0; at <= many; at++)
            await data.Insert(
                new Upload(
                    $"u{at}",
                    $"u{at}",
                    1,
                    at < many ? "Growers" : "Latecomers",
                    "",
                    null,
                    "",
                    DateTime.UnixEpoch.AddMinutes(at)
                ),
                new Chunk($"u{at}", 0, [1], DateTime.UtcNow)
            );

        on.Restart();

        await RunningService.Until(() => Task.FromResult(data.Outcomes.Count() > many));
        List<string> started = [.. data.Attempts.OrderBy(attempt => attempt.At).Select(attempt => attempt.CheckId)];
        int together = Math.Max(3, Environment.ProcessorCount + 1);
        started.IndexOf($"u{many}").ShouldBeLessThan(2 * together);
        // None starts before a place is free, so it overtakes at most those that run beside it.
        foreach (var (position, id) in started.Where(id => id != $"u{many}").Index())
            int.Parse(id[1..], CultureInfo.InvariantCulture).ShouldBeLessThan(position + together);
    }
}
