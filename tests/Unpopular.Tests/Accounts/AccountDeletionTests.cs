using Unpopular.Accounts.Contracts;

namespace Unpopular.Tests.Accounts;

/// <summary>Each test deletes every account that it makes, so that the next finds the site empty.</summary>
public sealed class AccountDeletionTests(EmptySite empty) : IClassFixture<EmptySite>
{
    private TestSite Site => empty.Site;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_other_modules_hear_of_a_deletion_once_its_mail_is_confirmed(bool keepContent)
    {
        var person = await Site.NewMemberAsync();
        await person.AskForDeletionAsync(keepContent);
        var id = await person.IdAsync();

        var messages = await Site.MessagesDuringAsync(person.ConfirmDeletionAsync);

        Assert.Contains(new AccountDeleted(id, keepContent), messages);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_deleted_account_leaves_nothing_behind(bool keepContent)
    {
        var person = await Site.NewMemberAsync();
        await person.UploadAvatarAsync().ExpectSuccessAsync();
        await person.FailToSignInAsync(times: 1);

        await person.DeleteAccountAsync(keepContent);

        foreach (var table in await Site.TablesAsync("accounts"))
            Assert.Equal((table, 0), (table, await Site.CountRowsAsync($"accounts.{table}")));
        Assert.Empty(Site.StoredFiles("*.webp"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_deleted_account_frees_its_name_with_its_address(bool keepContent)
    {
        // The new account stays, so this test uses the shared site.
        var sharedSite = await Sites.Members;
        var person = await sharedSite.NewMemberAsync();
        await person.DeleteAccountAsync(keepContent);

        var answer = await sharedSite.RegisterAsync(person.Name, person.Email);

        answer.Expect(HttpStatusCode.Created);
    }
}
