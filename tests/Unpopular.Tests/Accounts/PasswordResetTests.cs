using static Unpopular.Tests.Accounts.AccountSteps;

namespace Unpopular.Tests.Accounts;

public sealed class PasswordResetTests : SharedSiteTest
{
    [Fact]
    public async Task Asking_for_a_reset_does_not_reveal_that_an_account_is_unknown()
    {
        var answer = await AskForResetAsync("nobody@example.org");

        answer.Expect(HttpStatusCode.NoContent);
    }

    [Fact]
    public async Task Asking_for_a_reset_twice_sends_one_mail()
    {
        var person = await Site.NewUnverifiedAsync();

        await AskForResetAsync(person.Email).ExpectAsync(HttpStatusCode.NoContent);
        await AskForResetAsync(person.Name).ExpectAsync(HttpStatusCode.NoContent);

        await person.MailAsync("new password");
        await Site.SettleAsync();
        Assert.Single(Site.Mailbox.To(person.Email, "new password"));
    }

    [Fact]
    public async Task A_mailed_link_serves_only_its_own_purpose()
    {
        var person = await Site.NewUnverifiedAsync();
        var verification = await person.MailAsync("Verify");
        var resetToken = await ResetTokenAsync(person);

        var reset = await ResetAsync(verification.Token(), NewPassword);
        var deletion = await Site.Anyone.PostAsync("/api/v1/auth/confirm-deletion", new { token = resetToken });

        reset.ErrorOf("token");
        deletion.ErrorOf("token");
        await ResetAsync(resetToken, NewPassword).ExpectAsync(HttpStatusCode.NoContent);
    }

    [Fact]
    public async Task A_reset_keeps_the_rules_for_passwords_without_using_up_its_link()
    {
        var person = await Site.NewUnverifiedAsync();
        var token = await ResetTokenAsync(person);

        var answer = await ResetAsync(token, "short");

        answer.ErrorOf("password");
        await ResetAsync(token, NewPassword).ExpectAsync(HttpStatusCode.NoContent);
    }

    [Fact]
    public async Task A_reset_link_works_once()
    {
        var person = await Site.NewUnverifiedAsync();
        var token = await ResetTokenAsync(person);

        var racing = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => ResetAsync(token, NewPassword)));

        Assert.Equal([204, 400, 400], racing.SortedStatuses());
    }

    [Fact]
    public async Task A_reset_ends_every_session()
    {
        var person = await Site.NewUnverifiedAsync();
        var device = await person.SignInAsync();

        await ResetByMailAsync(person);

        await device.GetAsync("/account").ExpectAsync(HttpStatusCode.Found);
        await person.AskForAccountAsync().ExpectAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task A_reset_replaces_the_password_with_a_mail_that_says_so()
    {
        var person = await Site.NewUnverifiedAsync();

        await ResetByMailAsync(person);

        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.Unauthorized);
        await person.AskForTokenAsync(NewPassword).ExpectAsync(HttpStatusCode.OK);
        await person.MailAsync("was changed");
    }

    private Task<Answer> AskForResetAsync(string login) =>
        Site.Anyone.PostAsync("/api/v1/auth/forgot-password", new { login });

    private Task<Answer> ResetAsync(string token, string password) =>
        Site.Anyone.PostAsync("/api/v1/auth/reset-password", new { token, password });

    private async Task<string> ResetTokenAsync(Person person)
    {
        await AskForResetAsync(person.Email).ExpectSuccessAsync();
        var mail = await person.MailAsync("new password");
        return mail.Token();
    }

    private async Task ResetByMailAsync(Person person)
    {
        var token = await ResetTokenAsync(person);
        await ResetAsync(token, NewPassword).ExpectSuccessAsync();
    }
}
