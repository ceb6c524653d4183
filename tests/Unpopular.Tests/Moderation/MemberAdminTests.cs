using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class MemberAdminTests(MemberAdminTests.SiteWithOneAdmin fixture)
    : IClassFixture<MemberAdminTests.SiteWithOneAdmin>
{
    private const string Reason = "По правилата";

    private TestSite Site => fixture.Site;

    private Person Admin => fixture.Admin;

    [Fact]
    public async Task An_admin_finds_an_account_by_its_address_in_any_case()
    {
        var member = await Site.NewUnverifiedAsync();

        var found = await FindAsync($"q={member.Email.ToUpperInvariant()}&state=unverified");

        Assert.Equal([member.Name], found);
    }

    [Fact]
    public async Task An_account_that_an_admin_has_verified_may_write()
    {
        var member = await Site.NewUnverifiedAsync();

        await TakeAsync(member, "verify");

        await member.AddPlaceAsync();
    }

    [Fact]
    public async Task An_admin_sees_a_lock_with_its_attempts_before_lifting_it()
    {
        var member = await Site.NewMemberAsync();
        await member.FailToSignInAsync(times: 6);

        var locked = await FindAsync("state=locked");
        var attempts = await Admin.Api.ListAsync<string>("/api/v1/admin/sign-ins", "username");
        await TakeAsync(member, "unlock");

        Assert.Equal([member.Name], locked);
        Assert.Equal(Enumerable.Repeat(member.Name, 6), attempts);
        await member.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_new_moderator_gets_in_without_signing_in_again()
    {
        var member = await Site.NewMemberAsync();
        var device = await member.SignInAsync();

        await TakeAsync(member, "set-role", "moderator");

        await device.GetAsync("/admin").ExpectAsync(HttpStatusCode.OK);
    }

    [Theory]
    [InlineData("set-role")]
    [InlineData("suspend")]
    [InlineData("delete")]
    public async Task The_last_admin_stays(string measure)
    {
        var answer = await TryToTakeAsync(Admin, measure, role: "member");

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_suspended_member_is_shut_out_with_a_mail_that_says_why()
    {
        var member = await Site.NewMemberAsync();
        var device = await member.SignInAsync();

        await TakeAsync(member, "suspend");

        await member.Api.GetAsync("/api/v1/notes").ExpectAsync(HttpStatusCode.Unauthorized);
        Assert.StartsWith("/account/sign-in", await device.GetAsync("/account").RedirectsAsync());
        await member.AskForTokenAsync().ExpectAsync(HttpStatusCode.Forbidden);
        var mail = await member.MailAsync("suspended");
        Assert.Contains(Reason, mail.TextBody);
    }

    [Fact]
    public async Task A_deleted_member_s_places_go_with_the_reports_on_them()
    {
        var member = await Site.NewMemberAsync();
        var place = await member.AddPlaceAsync();
        await Admin.ReportAsync("place", place.Id).ExpectSuccessAsync();

        await TakeAsync(member, "delete");

        await member.MailAsync("deleted");
        await Site.Anyone.GetAsync(place.Api).ExpectAsync(HttpStatusCode.NotFound);
        Assert.Empty(await Admin.Api.ListAsync<string>("/api/v1/admin/reports?view=all", "targetId"));
    }

    [Fact]
    public async Task The_log_keeps_each_measure_that_was_taken_with_the_latest_first()
    {
        var earlier = await LoggedMeasuresAsync();
        var member = await Site.NewUnverifiedAsync();

        await TakeAsync(member, "verify");
        await TakeAsync(member, "unlock");
        await TakeAsync(member, "set-role", "moderator");
        await TryToTakeAsync(Admin, "suspend").ExpectAsync(HttpStatusCode.Conflict);
        await TakeAsync(member, "suspend");
        await TakeAsync(member, "delete");

        Assert.Equal(["delete", "suspend", "set-role", "unlock", "verify", .. earlier], await LoggedMeasuresAsync());
    }

    private Task<List<string>> FindAsync(string query) =>
        Admin.Api.ListAsync<string>($"/api/v1/admin/members?{query}", "username");

    private Task<List<string>> LoggedMeasuresAsync() => Admin.Api.ListAsync<string>("/api/v1/admin/log", "measure");

    private async Task<Answer> TryToTakeAsync(Person member, string measure, string? role = null)
    {
        var id = await member.IdAsync();
        var decision = new
        {
            measure,
            role,
            reason = Reason,
            keepContent = false,
        };
        return await Admin.Api.PostAsync($"/api/v1/admin/members/{id}", decision);
    }

    private async Task TakeAsync(Person member, string measure, string? role = null)
    {
        await TryToTakeAsync(member, measure, role).ExpectSuccessAsync();
        await Site.SettleAsync();
    }

    public sealed class SiteWithOneAdmin : Fixture
    {
        internal Person Admin { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());
            Admin = await Site.NewMemberAsync(Role.Admin);
        }
    }
}
