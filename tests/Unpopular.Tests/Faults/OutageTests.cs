using Unpopular.Host.Database;

namespace Unpopular.Tests.Faults;

public sealed class OutageTests
{
    [Fact]
    public async Task While_the_database_is_away_the_answer_is_503_and_then_all_works_again()
    {
        using var folder = new TempFolder();
        var postgres = await EmbeddedPostgres.JoinAsync(folder.Path, CancellationToken.None);
        try
        {
            await using var site = await Installation.CreateAsync(postgres.ConnectionString);
            await using var server = site.Serve();
            var visitor = await server.VisitAsync();
            var token = await site.NewMemberAsync(visitor, "before");
            await visitor.SubmitAsync(
                "/account/sign-in",
                "Sign in",
                new { login = "before", password = Person.GoodPassword }
            );

            await postgres.DisposeAsync();
            Assert.Equal(
                "A short rest",
                (await visitor.GetAsync("/")).Expect(HttpStatusCode.ServiceUnavailable).Page.Text("h1")
            );
            Assert.Contains(
                "database is not answering",
                (string?)
                    (await visitor.GetAsync("/api/v1/places", token)).Expect(HttpStatusCode.ServiceUnavailable).Json[
                        "detail"
                    ]
            );
            (await visitor.GetAsync("/health/ready")).Expect(HttpStatusCode.ServiceUnavailable);
            (await visitor.GetAsync("/health/live")).Expect(HttpStatusCode.OK);

            postgres = await EmbeddedPostgres.JoinAsync(folder.Path, CancellationToken.None);
            await TestRun.Eventually(
                async () => (await visitor.GetAsync("/account")).Status == HttpStatusCode.OK,
                "the site to recover"
            );
            // It needs a write, a message and a mail.
            await site.NewMemberAsync(visitor, "after");
        }
        finally
        {
            await postgres.DisposeAsync();
        }
    }

    [Fact]
    public async Task A_full_disk_refuses_a_photo_in_words_and_keeps_nothing_of_it()
    {
        await using var site = await Installation.CreateAsync();
        var photos = Directory.CreateDirectory(site.Data["photos"]).FullName;
        string[] onTinyDisk =
        [
            "unshare",
            "--map-root-user",
            "--mount",
            "sh",
            "-c",
            """mount -t tmpfs -o size=4k tmpfs "$0" && exec "$@" """,
            photos,
        ];
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && await SucceedsAsync([.. onTinyDisk, "true"]),
            "Needs a mount namespace of its own."
        );
        site.Environment["ASPNETCORE_TEMP"] = photos;
        await using var server = site.Serve(onTinyDisk);
        var visitor = await server.VisitAsync();
        var token = await site.NewMemberAsync(visitor, "walker");
        await visitor.SubmitAsync(
            "/account/sign-in",
            "Sign in",
            new { login = "walker", password = Person.GoodPassword }
        );

        // The first of its sizes fits.
        var photo = Pictures.Make(width: 2000);
        var form = (
            await visitor.SubmitAsync(
                "/places/new",
                "Add the place",
                new
                {
                    title = "Стара чешма",
                    location = "42.5, 25.5",
                    photos = photo,
                }
            )
        ).Page;
        Assert.Contains("disk is full", form.Text("main"));
        Assert.Equal("Стара чешма", form.Attribute("[name=title]", "value"));
        (await visitor.SubmitAsync(form, "Add the place")).Expect(HttpStatusCode.Found);

        (visitor.Headers[token.Item1], var place) = (token.Item2, "/api/v1/places/1");
        // The larger one does not even fit its temporary file.
        foreach (var file in new[] { photo, [.. photo, .. new byte[1 << 20]] })
            Assert.Contains(
                "disk is full",
                (await visitor.UploadAsync(HttpMethod.Post, $"{place}/photos", file))
                    .Expect(HttpStatusCode.InsufficientStorage)
                    .Text
            );
        Assert.Empty((await visitor.JsonAsync(place))["photos"]!.AsArray());
        await TestRun.Eventually(
            () =>
                Task.FromResult(
                    Directory.GetFiles($"/proc/{server.Process.Id}/root{photos}", "*", SearchOption.AllDirectories)
                        is []
                ),
            "no file to be left"
        );
        Assert.Equal(0, await site.CountAsync("places.mt_doc_upload"));
    }

    private static async Task<bool> SucceedsAsync(string[] command)
    {
        using var process = System.Diagnostics.Process.Start("env", command);
        await process.WaitForExitAsync();
        return process.ExitCode == 0;
    }
}
