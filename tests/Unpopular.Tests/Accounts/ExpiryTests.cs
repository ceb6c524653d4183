using Unpopular.Accounts;

namespace Unpopular.Tests.Accounts;

public sealed class ExpiryTests : SoloSiteTest
{
    // A session lasts 30 days, so it outlives one of these and not two.
    private static readonly TimeSpan TwentyDays = TimeSpan.FromDays(20);

    [Fact]
    public async Task A_lock_ends_after_an_hour()
    {
        var person = await Site.NewMemberAsync();
        await person.FailToSignInAsync(times: 6);

        Site.Clock.Advance(TimeSpan.FromMinutes(58));
        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.Unauthorized);

        Site.Clock.Advance(TimeSpan.FromMinutes(2));
        await person.FailToSignInAsync(times: 1);
        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_token_ends_with_time_even_while_it_is_used()
    {
        var person = await Site.NewMemberAsync();

        Site.Clock.Advance(TwentyDays);
        await person.AskForAccountAsync().ExpectAsync(HttpStatusCode.OK);

        Site.Clock.Advance(TwentyDays);
        await person.AskForAccountAsync().ExpectAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Only_an_idle_device_is_signed_out_with_time()
    {
        var person = await Site.NewMemberAsync();
        var used = await person.SignInAsync();
        var idle = await person.SignInAsync();

        await UseForFortyDaysAsync(used);

        await idle.GetAsync("/account").ExpectAsync(HttpStatusCode.Found);
    }

    [Fact]
    public async Task The_sweeper_deletes_only_what_has_expired()
    {
        // Signing up leaves a mailed link and a token.
        var person = await Site.NewUnverifiedAsync();
        var used = await person.SignInAsync();
        await person.FailToSignInAsync(times: 2);
        await UseForFortyDaysAsync(used);

        await Site.RunNowAsync<ExpirySweeper>();

        Assert.Equal(1, await Site.CountRowsAsync("accounts.mt_doc_session"));
        Assert.Equal(0, await Site.CountRowsAsync("accounts.mt_doc_failedsignin"));
        Assert.Equal(0, await Site.CountRowsAsync("accounts.mt_doc_mailedlink"));
    }

    [Fact]
    public async Task A_two_step_set_up_that_was_left_expires()
    {
        var person = await Site.NewMemberAsync();
        var app = await person.BeginTwoStepAsync();

        Site.Clock.Advance(TimeSpan.FromMinutes(15));

        await person.ConfirmTwoStepAsync(app.ComputeTotp()).ExpectAsync(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task Unlocking_buys_no_more_guesses_at_the_code_until_a_minute_has_passed()
    {
        var person = await Site.NewMemberAsync();
        var app = await person.StoreTwoStepAsync();

        await GuessCodeAsync(person, times: 6);
        await person.UnlockByMailAsync();
        await GuessCodeAsync(person, times: 4);

        await person.AskForTokenAsync(code: app.ComputeTotp()).ExpectAsync(HttpStatusCode.TooManyRequests);
        Site.Clock.Advance(TimeSpan.FromMinutes(1));
        await person.AskForTokenAsync(code: app.ComputeTotp()).ExpectAsync(HttpStatusCode.OK);
    }

    private static async Task GuessCodeAsync(Person person, int times)
    {
        for (var guess = 0; guess < times; guess++)
            await person.AskForTokenAsync(code: "nonsense").ExpectAsync(HttpStatusCode.Unauthorized);
    }

    private async Task UseForFortyDaysAsync(Visitor device)
    {
        Site.Clock.Advance(TwentyDays);
        await device.GetAsync("/account").ExpectAsync(HttpStatusCode.OK);
        Site.Clock.Advance(TwentyDays);
        await device.GetAsync("/account").ExpectAsync(HttpStatusCode.OK);
    }
}
