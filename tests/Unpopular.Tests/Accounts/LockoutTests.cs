using System.Text.RegularExpressions;

namespace Unpopular.Tests.Accounts;

public sealed class LockoutTests(LockoutTests.LockedOut locked) : IClassFixture<LockoutTests.LockedOut>
{
    private TestSite Site => locked.Site;

    [Fact]
    public async Task A_sign_in_forgets_up_to_five_failures()
    {
        var person = await Site.NewMemberAsync();
        await person.FailToSignInAsync(times: 5);
        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);

        await person.FailToSignInAsync(times: 5);

        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_locked_account_is_answered_like_a_wrong_password_or_an_unknown_name()
    {
        var wrong = locked.AnswerToWrongPassword;

        var right = await locked.Person.AskForTokenAsync();
        var unknown = await new Person(Site, "nobody").AskForTokenAsync();

        Assert.Equal((wrong.Status, wrong.Text), (right.Status, right.Text));
        Assert.Equal((wrong.Status, wrong.Text), (unknown.Status, unknown.Text));
    }

    [Fact]
    public async Task A_lock_ends_no_session()
    {
        var answer = await locked.Person.AskForAccountAsync();

        answer.Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task The_sixth_failure_locks_the_password_with_one_mail_that_lists_the_attempts()
    {
        const string TimeAndAddress = @"\d\d:\d\d:\d\d · \S+";

        var mail = await locked.Person.MailAsync("locked");
        await Site.SettleAsync();

        Assert.Single(Site.Mailbox.To(locked.Person.Email));
        Assert.Equal(6, Regex.Count(mail.TextBody, TimeAndAddress));
    }

    [Fact]
    public async Task Unlocking_by_mail_starts_the_count_anew()
    {
        var person = await Site.NewMemberAsync();
        await person.FailToSignInAsync(times: 6);

        await person.UnlockByMailAsync();

        await person.FailToSignInAsync(times: 5);
        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    /// <summary>A member whose password was guessed at twice as often as it takes to lock it.</summary>
    public sealed class LockedOut : Fixture
    {
        internal Person Person { get; private set; }

        internal Answer AnswerToWrongPassword { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await Sites.Members;
            Person = await Site.NewMemberAsync();
            AnswerToWrongPassword = await Person.FailToSignInAsync(times: 12);
        }
    }
}
