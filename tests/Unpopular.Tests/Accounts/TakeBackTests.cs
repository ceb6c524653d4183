using Marten;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Passkeys;

namespace Unpopular.Tests.Accounts;

public sealed class TakeBackTests : SharedSiteTest
{
    private const string OwnersNewPassword = "the owner has it again";
    private const string AddressChanged = "address was changed";

    private Person _owner;
    private Person _thief;

    private string ThiefsEmail => $"thief.{_owner.Email}";

    [Fact]
    public async Task The_mail_to_the_old_address_takes_everything_back()
    {
        await TurnOnTwoStepAsync();
        await StorePasskeyAsync("Крадец");
        await ChangeAddressAsync();
        await _thief.ChangePasswordAsync().ExpectSuccessAsync();

        await TakeBackAsync(await _owner.MailAsync(AddressChanged)).ExpectAsync(HttpStatusCode.NoContent);

        await _thief.AskForAccountAsync().ExpectAsync(HttpStatusCode.Unauthorized);
        await _thief.AskForTokenAsync(AccountSteps.NewPassword).ExpectAsync(HttpStatusCode.Unauthorized);
        var api = await SignInAgainAsync();
        var account = await api.JsonAsync("/api/v1/account");
        Assert.Equal(_owner.Email, (string)account["email"]);
        Assert.Empty(await api.ListAsync<string>("/api/v1/account/passkeys", "name"));
    }

    [Fact]
    public async Task A_passkey_from_before_the_theft_stays()
    {
        await StorePasskeyAsync("Моят телефон");
        await ChangeAddressAsync();

        await TakeBackAsync(await _owner.MailAsync(AddressChanged)).ExpectSuccessAsync();

        var api = await SignInAgainAsync();
        Assert.Equal(["Моят телефон"], await api.ListAsync<string>("/api/v1/account/passkeys", "name"));
    }

    [Fact]
    public async Task A_second_step_that_a_thief_added_is_taken_back_by_its_own_notice()
    {
        await TurnOnTwoStepAsync();

        await TakeBackAsync(await _owner.MailAsync("Two-step sign-in is on")).ExpectSuccessAsync();

        await _owner.AskForTokenAsync(OwnersNewPassword).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_stolen_mailbox_does_not_get_past_an_older_second_step()
    {
        await _owner.StoreTwoStepAsync();
        await _owner.ChangePasswordAsync().ExpectSuccessAsync();

        await TakeBackAsync(await _owner.MailAsync("password was changed")).ExpectSuccessAsync();

        await _owner.AskForTokenAsync(OwnersNewPassword).ExpectAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Recovery_codes_that_a_thief_made_stop_working()
    {
        await _owner.StoreTwoStepAsync();
        var renewed = await _thief
            .Api.PostAsync("/api/v1/account/two-step/recovery-codes", new { password = Person.GoodPassword })
            .ExpectSuccessAsync();
        var code = (string)renewed.Json.AsObject().Single().Value[0];

        await TakeBackAsync(await _owner.MailAsync("recovery codes")).ExpectSuccessAsync();

        await _owner.AskForTokenAsync(OwnersNewPassword, code).ExpectAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task The_thief_s_own_link_cannot_take_the_account_again()
    {
        await ChangeAddressAsync();
        await _thief.ChangePasswordAsync().ExpectSuccessAsync();
        var thiefsMail = await Site.Mailbox.WaitAsync(ThiefsEmail, "password was changed");
        await TakeBackAsync(await _owner.MailAsync(AddressChanged)).ExpectSuccessAsync();

        var answer = await TakeBackAsync(thiefsMail);

        answer.ErrorOf("token");
    }

    [Fact]
    public async Task A_thief_who_uses_their_own_link_first_does_not_end_the_owner_s()
    {
        await ChangeAddressAsync();
        await _thief.ChangePasswordAsync().ExpectSuccessAsync();
        await TakeBackAsync(await Site.Mailbox.WaitAsync(ThiefsEmail, "password was changed")).ExpectSuccessAsync();

        await TakeBackAsync(await _owner.MailAsync(AddressChanged)).ExpectAsync(HttpStatusCode.NoContent);
    }

    [Fact]
    public async Task A_second_step_from_the_thief_s_earlier_sign_in_goes_too()
    {
        var app = await _thief.BeginTwoStepAsync();
        var turnedOn = await _thief.ConfirmTwoStepAsync(app.ComputeTotp()).ExpectSuccessAsync();
        var recoveryCode = (string)turnedOn.Json.AsObject().Single().Value[0];
        var signedInAgain = await _thief.AskForTokenAsync(code: recoveryCode).ExpectSuccessAsync();
        _thief.Api.UseToken((string)signedInAgain.Json["token"]);
        await ChangeAddressAsync();

        await TakeBackAsync(await _owner.MailAsync(AddressChanged)).ExpectSuccessAsync();

        await SignInAgainAsync();
    }

    [Fact]
    public async Task The_thief_cannot_delete_the_account_meanwhile()
    {
        await ChangeAddressAsync();

        var answer = await _thief.Api.PostAsync(
            "/api/v1/account/deletion",
            new { password = Person.GoodPassword, keepContent = false }
        );

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task Moving_back_by_hand_leaves_the_thief_no_link()
    {
        var id = await _owner.IdAsync();
        await ChangeAddressAsync();
        await Site.SqlAsync<int>($"update accounts.mt_doc_account set data = data - 'mailedAt' where id = '{id}'");
        var change = new { email = _owner.Email, password = Person.GoodPassword };
        await _owner.Api.PutAsync("/api/v1/account/email", change).ExpectSuccessAsync();
        var confirmation = await _owner.MailAsync("Confirm");

        await Site
            .Anyone.PostAsync("/api/v1/auth/confirm-email", new { token = confirmation.Token() })
            .ExpectSuccessAsync();

        var asked = await TakeBackAsync(await Site.Mailbox.WaitAsync(ThiefsEmail, "was asked for"));
        var changed = await Site.Mailbox.WaitAsync(ThiefsEmail, AddressChanged);
        asked.ErrorOf("token");
        Assert.DoesNotContain("token=", changed.TextBody);
    }

    [Fact]
    public async Task Signing_up_with_the_freed_address_does_not_block_its_return()
    {
        await ChangeAddressAsync();
        await Site.RegisterAsync(email: _owner.Email).ExpectAsync(HttpStatusCode.Created);

        await TakeBackAsync(await _owner.MailAsync(AddressChanged)).ExpectAsync(HttpStatusCode.NoContent);

        await SignInAgainAsync();
    }

    [Fact]
    public async Task A_reset_shows_the_passkeys_and_removes_the_ticked_one()
    {
        await StorePasskeyAsync("Моят телефон");
        var thiefsKey = await StorePasskeyAsync("Крадец");
        await Site.Anyone.PostAsync("/api/v1/auth/forgot-password", new { login = _owner.Name }).ExpectSuccessAsync();
        var mail = await _owner.MailAsync("new password");
        var device = Site.NewVisitor();
        var page = await device.PageAsync(new Uri(mail.Link()).PathAndQuery);

        var fields = new { password = OwnersNewPassword, remove = thiefsKey };
        await device.SubmitAsync(page, "Save the password", fields).RedirectsAsync();

        Assert.Equal(2, page.QuerySelectorAll(".ways-in input").Length);
        var api = await SignInAgainAsync();
        Assert.Equal(["Моят телефон"], await api.ListAsync<string>("/api/v1/account/passkeys", "name"));
    }

    [Fact]
    public async Task A_reset_removes_the_provider_when_asked()
    {
        await _owner.ChangeStoredAsync(account => account.OpenIdKey = $"thief {_owner.Name}");
        await Site.Anyone.PostAsync("/api/v1/auth/forgot-password", new { login = _owner.Name }).ExpectSuccessAsync();
        var mail = await _owner.MailAsync("new password");
        var ways = await Site
            .Anyone.PostAsync("/api/v1/auth/ways-in", new { token = mail.Token() })
            .ExpectSuccessAsync();

        var reset = new
        {
            token = mail.Token(),
            password = OwnersNewPassword,
            remove = ways.Json.Each<string>("id"),
        };
        await Site.Anyone.PostAsync("/api/v1/auth/reset-password", reset).ExpectSuccessAsync();

        var stored = await _owner.ChangeStoredAsync(_ => { });
        Assert.Null(stored.OpenIdKey);
    }

    private protected override async Task ArrangeAsync()
    {
        _owner = await Site.NewMemberAsync();
        _thief = await new Person(Site, _owner.Name).WithTokenAsync();
    }

    private async Task TurnOnTwoStepAsync()
    {
        var app = await _thief.BeginTwoStepAsync();
        await _thief.ConfirmTwoStepAsync(app.ComputeTotp()).ExpectSuccessAsync();
    }

    private async Task ChangeAddressAsync()
    {
        var change = new { email = ThiefsEmail, password = Person.GoodPassword };
        await _thief.Api.PutAsync("/api/v1/account/email", change).ExpectSuccessAsync();
        var mail = await Site.Mailbox.WaitAsync(ThiefsEmail, "Confirm");
        await Site.Anyone.PostAsync("/api/v1/auth/confirm-email", new { token = mail.Token() }).ExpectSuccessAsync();
    }

    /// <summary>Gives the passkey's id. Making a real one needs a browser.</summary>
    private async Task<string> StorePasskeyAsync(string name)
    {
        var info = new UserPasskeyInfo(
            Guid.NewGuid().ToByteArray(),
            [1],
            DateTimeOffset.UtcNow,
            0,
            [],
            true,
            false,
            false,
            [1],
            [1]
        )
        {
            Name = name,
        };
        var passkey = new Passkey(Passkey.IdOf(info.CredentialId), await _owner.IdAsync(), info);

        await using var session = Site.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        session.Store(passkey);
        await session.SaveChangesAsync();
        return passkey.Id;
    }

    private Task<Answer> TakeBackAsync(MimeKit.MimeMessage mail) =>
        Site.Anyone.PostAsync("/api/v1/auth/take-back", new { token = mail.Token(), password = OwnersNewPassword });

    private async Task<Visitor> SignInAgainAsync()
    {
        var credentials = new { login = _owner.Email, password = OwnersNewPassword };
        var answer = await Site.Anyone.PostAsync("/api/v1/auth/token", credentials).ExpectAsync(HttpStatusCode.OK);

        var api = Site.NewVisitor(keepsCookies: false);
        api.UseToken((string)answer.Json["token"]);
        return api;
    }
}
