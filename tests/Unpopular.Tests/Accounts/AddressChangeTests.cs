namespace Unpopular.Tests.Accounts;

public sealed class AddressChangeTests : SharedSiteTest
{
    private readonly string _newAddress = $"moved-{Person.NewName()}@example.org";

    [Fact]
    public async Task Another_member_s_address_is_refused()
    {
        var answer = await AskToMoveAsync(Stranger, Owner.Email);

        answer.ErrorOf("email", HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_new_address_counts_once_it_is_confirmed()
    {
        var person = await Site.NewMemberAsync();
        var device = await person.SignInAsync();
        var fields = new { email = _newAddress, password = Person.GoodPassword };
        await device.SubmitAsync("/account/email", "Change address", fields).RedirectsAsync();
        Assert.Equal(person.Email, await AddressOfAsync(person));

        await ConfirmNewAddressAsync();

        Assert.Equal(_newAddress, await AddressOfAsync(person));
        await Site
            .Anyone.PostAsync("/api/v1/auth/token", new { login = _newAddress, password = Person.GoodPassword })
            .ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task The_old_address_is_told_of_the_new_one()
    {
        var person = await Site.NewMemberAsync();
        await AskToMoveAsync(person, _newAddress).ExpectSuccessAsync();

        await ConfirmNewAddressAsync();

        var mail = await person.MailAsync("address was changed");
        Assert.Contains(_newAddress, mail.TextBody);
    }

    [Fact]
    public async Task Of_two_who_ask_for_one_address_the_later_to_confirm_is_refused()
    {
        var person = await Site.NewMemberAsync();
        var rival = await Site.NewMemberAsync();
        await AskToMoveAsync(person, _newAddress).ExpectSuccessAsync();
        await Site.Mailbox.WaitAsync(_newAddress, "Confirm");
        await AskToMoveAsync(rival, _newAddress).ExpectSuccessAsync();
        var rivalsMail = await Site.Mailbox.WaitAsync(_newAddress, "Confirm", number: 2);
        await ConfirmNewAddressAsync();

        var late = await Site.Anyone.PostAsync("/api/v1/auth/confirm-email", new { token = rivalsMail.Token() });

        late.ErrorOf("email", HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task An_unverified_account_cannot_flood_a_mailbox()
    {
        var person = await Site.NewUnverifiedAsync();
        await AskToMoveAsync(person, _newAddress).ExpectAsync(HttpStatusCode.NoContent);

        // A new password cancels the link, which must not lift the limit on mail.
        await person.ChangePasswordAsync().ExpectAsync(HttpStatusCode.NoContent);
        var again = await AskToMoveAsync(person, _newAddress, AccountSteps.NewPassword);

        again.Expect(HttpStatusCode.TooManyRequests);
        await Site.SettleAsync();
        Assert.Empty(Site.Mailbox.To(person.Email, "password"));
    }

    private static Task<Answer> AskToMoveAsync(Person person, string email, string password = Person.GoodPassword) =>
        person.Api.PutAsync("/api/v1/account/email", new { email, password });

    private static async Task<string?> AddressOfAsync(Person person)
    {
        var account = await person.Api.JsonAsync("/api/v1/account");
        return (string?)account["email"];
    }

    /// <summary>Presses the button behind the first link that the new address got.</summary>
    private async Task ConfirmNewAddressAsync()
    {
        var mail = await Site.Mailbox.WaitAsync(_newAddress, "Confirm");
        await Site.NewVisitor().SubmitAsync(mail.Link(), "Confirm the address").RedirectsAsync();
    }
}
