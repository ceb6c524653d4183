using System.IO.Compression;
using ImageMagick;
using Unpopular.Accounts.Contracts;
using Wolverine.Tracking;

namespace Unpopular.Tests.Accounts;

public sealed class AccountChangeTests
{
    private const string Password = Person.GoodPassword;
    private const string NewPassword = "a quite different phrase";

    [Fact]
    public async Task A_reset_keeps_the_rules_works_once_ends_every_session_and_reveals_nothing()
    {
        var site = await Sites.Members;
        var person = await site.NewUnverifiedAsync();
        var device = await person.SignInAsync();
        Task<Answer> ResetAsync(string token, string password) =>
            site.Anyone.PostAsync("/api/v1/auth/reset-password", new { token, password });
        foreach (var login in new[] { person.Email, person.Name, "nobody@example.org" })
            (await site.Anyone.PostAsync("/api/v1/auth/forgot-password", new { login })).Expect(
                HttpStatusCode.NoContent
            );
        var token = (await person.MailAsync("new password")).Token();

        (await ResetAsync((await person.MailAsync("Verify")).Token(), NewPassword)).ErrorOf("token");
        (await site.Anyone.PostAsync("/api/v1/auth/confirm-deletion", new { token })).ErrorOf("token");
        (await ResetAsync(token, "short")).ErrorOf("password");
        var racing = await Task.WhenAll(
            ResetAsync(token, NewPassword),
            ResetAsync(token, NewPassword),
            ResetAsync(token, NewPassword)
        );
        Assert.Equal([204, 400, 400], racing.Select(answer => (int)answer.Status).Order());

        (await device.GetAsync("/account")).Expect(HttpStatusCode.Found);
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.Unauthorized);
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.Unauthorized);
        (await person.AskForTokenAsync(NewPassword)).Expect(HttpStatusCode.OK);
        await person.MailAsync("was changed");
        Assert.Single(site.Mailbox.To(person.Email, "new password"));
    }

    [Fact]
    public async Task A_new_password_keeps_only_this_device_and_cancels_what_the_old_one_asked_for()
    {
        var person = await (await Sites.Members).NewMemberAsync();
        var device = await person.SignInAsync();
        await person.Api.PostAsync("/api/v1/account/deletion", new { password = Password, keepContent = true });
        Assert.Equal(
            "/account/password",
            (
                await device.SubmitAsync(
                    "/account/password",
                    "Change password",
                    new { password = Password, newPassword = NewPassword }
                )
            ).RedirectedTo
        );

        Assert.Equal(
            "The password is changed.",
            (await device.PageAsync("/account/password")).Text("[role=status].banner")
        );
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.Unauthorized);
        (await device.GetAsync((await person.MailAsync("deletion")).Link())).Expect(HttpStatusCode.BadRequest);
    }

    [Fact]
    public async Task Every_risky_change_asks_for_the_password_and_guessing_it_ends_the_session()
    {
        var person = await (await Sites.Members).NewMemberAsync();
        var wrong = new
        {
            password = "wrong",
            newPassword = NewPassword,
            username = "thief",
            email = "thief@example.org",
            keepContent = true,
        };
        foreach (var path in new[] { "password", "username", "email" })
            (await person.Api.PutAsync($"/api/v1/account/{path}", wrong)).ErrorOf("password");
        foreach (var path in new[] { "deletion", "two-step", "passkeys/options" })
            (await person.Api.PostAsync($"/api/v1/account/{path}", wrong)).ErrorOf("password");
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.Unauthorized);

        // A stranger's lock on sign-in stops no change.
        await person.WithTokenAsync();
        for (var attempt = 0; attempt < 6; attempt++)
            await person.AskForTokenAsync("wrong");
        (await person.Api.PutAsync("/api/v1/account/password", wrong with { password = Password })).Expect(
            HttpStatusCode.NoContent
        );
    }

    [Fact]
    public async Task An_unverified_account_cannot_flood_a_mailbox()
    {
        var person = await (await Sites.Members).NewUnverifiedAsync();
        Task<Answer> MoveAsync(string password) =>
            person.Api.PutAsync("/api/v1/account/email", new { email = "flooded@example.org", password });
        (await MoveAsync(Password)).Expect(HttpStatusCode.NoContent);
        (
            await person.Api.PutAsync(
                "/api/v1/account/password",
                new { password = Password, newPassword = NewPassword }
            )
        ).Expect(HttpStatusCode.NoContent);
        (await MoveAsync(NewPassword)).Expect(HttpStatusCode.TooManyRequests);
        await person.Site.SettleAsync();
        Assert.Empty(person.Site.Mailbox.To(person.Email, "password"));
    }

    [Fact]
    public async Task A_new_address_counts_once_confirmed_and_the_old_one_is_told()
    {
        var site = await Sites.Members;
        var (person, rival) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        async Task<string?> AddressAsync() => (string?)(await person.Api.JsonAsync("/api/v1/account"))["email"];
        (await person.Api.PutAsync("/api/v1/account/email", new { email = rival.Email, password = Password })).ErrorOf(
            "email",
            HttpStatusCode.Conflict
        );

        var device = await person.SignInAsync();
        await device.SubmitAsync(
            "/account/email",
            "Change address",
            new { email = "moved@example.org", password = Password }
        );
        var link = (await site.Mailbox.WaitAsync("moved@example.org", "Confirm")).Link();
        await rival.Api.PutAsync("/api/v1/account/email", new { email = "moved@example.org", password = Password });
        var late = await site.Mailbox.WaitAsync("moved@example.org", "Confirm", number: 2);
        Assert.Equal(person.Email, await AddressAsync());

        await site.NewVisitor().SubmitAsync(link, "Confirm the address");
        Assert.Equal("moved@example.org", await AddressAsync());
        Assert.Contains("moved@example.org", (await person.MailAsync("address was changed")).TextBody);
        (await site.Anyone.PostAsync("/api/v1/auth/confirm-email", new { token = late.Token() })).ErrorOf(
            "email",
            HttpStatusCode.Conflict
        );
        (
            await site.Anyone.PostAsync("/api/v1/auth/token", new { login = "moved@example.org", password = Password })
        ).Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task The_profile_follows_the_name_and_never_shows_the_address()
    {
        var site = await Sites.Members;
        var (person, other) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var device = await person.SignInAsync();
        (
            await device.SubmitAsync("/account", "Change name", new { username = other.Name, password = Password })
        ).Expect(HttpStatusCode.Conflict);
        await device.SubmitAsync("/account", "Change name", new { username = "Скитник", password = Password });

        var page = await site.Anyone.GetAsync((await site.Anyone.GetAsync("/users/скитник")).RedirectedTo);
        var json = await site.Anyone.GetAsync("/api/v1/users/Скитник");
        Assert.Equal(("Скитник", "Скитник"), (page.Page.Text("h1"), (string?)json.Json["username"]));
        Assert.DoesNotContain(person.Email, page.Text + json.Text);
        foreach (var name in new[] { person.Name, person.Email, "a%20b" })
            (await site.Anyone.GetAsync($"/users/{name}")).Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task An_avatar_is_square_and_its_files_go_when_it_is_replaced_or_removed()
    {
        var site = await Sites.Members;
        var person = await site.NewMemberAsync();
        async Task<string> UploadAsync()
        {
            (await person.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", Pictures.Make())).Expect(
                HttpStatusCode.NoContent
            );
            return (string)(await site.Anyone.JsonAsync($"/api/v1/users/{person.Name}"))["avatarUrl"]!;
        }

        var (first, second) = (await UploadAsync(), await UploadAsync());
        (await person.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", "no photo"u8.ToArray())).ErrorOf(
            "file"
        );
        var image = new MagickImageInfo((await site.Anyone.GetAsync(second)).Bytes);
        Assert.Equal((256u, 256u, MagickFormat.WebP), (image.Width, image.Height, image.Format));

        await (await person.SignInAsync()).SubmitAsync("/account", "Remove picture");
        await site.SettleAsync();
        foreach (var url in new[] { first, second })
            (await site.Anyone.GetAsync(url)).Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task The_download_holds_one_s_own_data_and_no_secret()
    {
        var person = await (await Sites.Members).NewMemberAsync();
        await person.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", Pictures.Make());
        var device = await person.SignInAsync();
        await person.AskForTokenAsync("wrong");

        foreach (
            var download in new[]
            {
                await device.GetAsync("/account/data?handler=Download"),
                await person.Api.GetAsync("/api/v1/account/export"),
            }
        )
        {
            using var archive = new ZipArchive(new MemoryStream(download.Expect(HttpStatusCode.OK).Bytes));
            var texts = archive.Entries.ToDictionary(
                entry => entry.FullName,
                entry => new StreamReader(entry.Open()).ReadToEnd()
            );
            Assert.Equal(person.Email, (string?)JsonNode.Parse(texts["account/account.json"])!["email"]);
            Assert.Equal(
                (2, 1),
                (
                    JsonNode.Parse(texts["account/sessions.json"])!.AsArray().Count,
                    JsonNode.Parse(texts["account/failed-sign-ins.json"])!.AsArray().Count
                )
            );
            Assert.StartsWith("RIFF", texts["account/avatar.webp"]);
            Assert.DoesNotMatch("argon2|Hash", string.Concat(texts.Values));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Deletion_waits_for_the_mail_then_leaves_nothing_and_tells_the_other_modules(bool keepContent)
    {
        await using var site = await TestSite.StartAsync();
        var person = await site.NewMemberAsync();
        await person.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", Pictures.Make());
        await person.AskForTokenAsync("wrong");
        (await person.Api.PostAsync("/api/v1/account/deletion", new { password = Password, keepContent })).Expect(
            HttpStatusCode.NoContent
        );
        var token = (await person.MailAsync("deletion")).Token();
        var id = (await person.ChangeStoredAsync(_ => { })).Id;

        var tracked = await site
            .Alba.TrackActivity()
            .Timeout(TimeSpan.FromMinutes(1))
            .ExecuteAndWaitAsync(
                (Func<Wolverine.IMessageContext, Task>)(
                    _ => site.Anyone.PostAsync("/api/v1/auth/confirm-deletion", new { token })
                )
            );
        Assert.Contains(
            new AccountDeleted(id, keepContent),
            tracked.AllRecordsInOrder().Select(record => record.Message)
        );

        foreach (
            var table in await site.SqlAsync<string>(
                "select tablename::text from pg_tables where schemaname = 'accounts'"
            )
        )
            Assert.Equal([0], await site.SqlAsync<long>($"select count(*) from accounts.{table}"));
        Assert.Empty(Directory.GetFiles(site.Data.Path, "*.webp", SearchOption.AllDirectories));
        (await site.RegisterAsync(person.Name, person.Email)).Expect(HttpStatusCode.Created);
    }
}
