using static Unpopular.Tests.Accounts.AccountSteps;

namespace Unpopular.Tests.Accounts;

public sealed class PasswordChangeTests : SharedSiteTest
{
    private Person _person;

    [Fact]
    public async Task A_new_password_keeps_only_this_device()
    {
        var device = await _person.SignInAsync();
        var fields = new { password = Person.GoodPassword, newPassword = NewPassword };

        var answer = await device.SubmitAsync("/account/password", "Change password", fields);

        Assert.Equal("/account/password", answer.RedirectedTo);
        var page = await device.PageAsync("/account/password");
        Assert.Equal("The password is changed.", page.Text("[role=status].banner"));
        await _person.AskForAccountAsync().ExpectAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task A_new_password_cancels_what_the_old_one_asked_for()
    {
        await _person.AskForDeletionAsync(keepContent: true);
        var mail = await _person.MailAsync("deletion");

        await _person.ChangePasswordAsync().ExpectSuccessAsync();

        await Site.Anyone.GetAsync(mail.Link()).ExpectAsync(HttpStatusCode.BadRequest);
    }

    [Fact]
    public async Task Every_risky_change_asks_for_the_password_until_six_wrong_guesses_end_the_session()
    {
        var guess = new
        {
            password = "wrong",
            newPassword = NewPassword,
            username = "thief",
            email = "thief@example.org",
            keepContent = true,
        };

        Answer[] answers =
        [
            await _person.Api.PutAsync("/api/v1/account/password", guess),
            await _person.Api.PutAsync("/api/v1/account/username", guess),
            await _person.Api.PutAsync("/api/v1/account/email", guess),
            await _person.Api.PostAsync("/api/v1/account/deletion", guess),
            await _person.Api.PostAsync("/api/v1/account/two-step", guess),
            await _person.Api.PostAsync("/api/v1/account/passkeys/options", guess),
        ];

        Assert.All(answers, answer => answer.ErrorOf("password"));
        await _person.AskForAccountAsync().ExpectAsync(HttpStatusCode.Unauthorized);
        await _person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_stranger_s_lock_on_sign_in_stops_no_change()
    {
        await _person.FailToSignInAsync(times: 6);

        var answer = await _person.ChangePasswordAsync();

        answer.Expect(HttpStatusCode.NoContent);
    }

    private protected override async Task ArrangeAsync() => _person = await Site.NewMemberAsync();
}
