using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Accounts;

public sealed class SessionTests : SharedSiteTest
{
    private const string Sessions = "/api/v1/account/sessions";

    private Person _person;

    [Fact]
    public async Task Signing_out_ends_only_this_device_s_session()
    {
        var device = await _person.SignInAsync();

        var answer = await device.SubmitAsync("/account", "Sign out");

        Assert.Equal("/", answer.RedirectedTo);
        Assert.Equal(["token"], await _person.Api.ListAsync<string>(Sessions, "kind"));
    }

    [Fact]
    public async Task A_token_made_on_the_page_works_until_it_is_ended_there()
    {
        var device = await _person.SignInAsync();
        var fields = new { name = "<b>script</b>", password = Person.GoodPassword };
        var made = await device.SubmitAsync("/account/sessions", "Create token", fields);
        var bearer = ("Authorization", $"Bearer {made.Page.Text(".secret")}");
        await Site.Anyone.GetAsync("/api/v1/account", bearer).ExpectAsync(HttpStatusCode.OK);

        await device.SubmitAsync("/account/sessions", "End <b>script</b>").RedirectsAsync();

        await Site.Anyone.GetAsync("/api/v1/account", bearer).ExpectAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task No_one_can_end_another_s_session()
    {
        await _person.SignInAsync();
        var ids = await _person.Api.ListAsync<string>(Sessions, "id");

        Assert.NotEmpty(ids);
        foreach (var id in ids)
            await Stranger.Api.DeleteAsync($"{Sessions}/{id}").ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_token_can_end_itself()
    {
        await _person.Api.DeleteAsync("/api/v1/auth/token").ExpectAsync(HttpStatusCode.NoContent);

        await _person.AskForAccountAsync().ExpectAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Ending_all_other_sessions_keeps_this_device()
    {
        var phone = await _person.SignInAsync();
        var laptop = await _person.SignInAsync();

        await laptop.SubmitAsync("/account/sessions", "End all others").RedirectsAsync();

        await phone.GetAsync("/account").ExpectAsync(HttpStatusCode.Found);
        await laptop.GetAsync("/account").ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_new_role_counts_on_the_next_request()
    {
        await _person.ChangeStoredAsync(stored => stored.Role = Role.Admin);

        var account = await _person.Api.JsonAsync("/api/v1/account");

        Assert.Equal("admin", (string?)account["role"]);
    }

    [Fact]
    public async Task A_suspension_counts_on_the_next_request()
    {
        var device = await _person.SignInAsync();

        await _person.ChangeStoredAsync(account => account.IsSuspended = true);

        await _person.AskForAccountAsync().ExpectAsync(HttpStatusCode.Unauthorized);
        Assert.StartsWith("/account/sign-in", await device.GetAsync("/account").RedirectsAsync());
        var signIn = await _person.AskForTokenAsync().ExpectAsync(HttpStatusCode.Forbidden);
        Assert.Contains("suspended", signIn.Text);
    }

    private protected override async Task ArrangeAsync() => _person = await Site.NewMemberAsync();
}
