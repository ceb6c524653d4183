using OtpNet;

namespace Unpopular.Tests.Accounts;

public sealed class TwoStepTests : SharedSiteTest
{
    private Person _person;

    [Fact]
    public async Task Two_steps_are_not_asked_for_until_a_right_code_confirms_them()
    {
        await _person.BeginTwoStepAsync();

        var answer = await _person.ConfirmTwoStepAsync("nonsense");

        answer.ErrorOf("code");
        await _person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task With_two_steps_a_password_needs_a_code()
    {
        await TurnOnAsync();

        var answer = await _person.AskForTokenAsync();

        Assert.Contains("Enter the code", answer.ErrorOf("code", HttpStatusCode.Unauthorized));
    }

    [Fact]
    public async Task A_code_from_the_app_works_once()
    {
        var twoStep = await TurnOnAsync();

        // The current code was used up by the confirmation.
        var nextCode = twoStep.App.ComputeTotp(DateTime.UtcNow.AddSeconds(30));

        await AssertWorksOnceWithThePasswordAsync(nextCode);
    }

    [Fact]
    public async Task A_recovery_code_works_once_in_any_case()
    {
        var twoStep = await TurnOnAsync();

        var lowerCaseCode = twoStep.RecoveryCodes[0].ToLowerInvariant();

        await AssertWorksOnceWithThePasswordAsync(lowerCaseCode);
    }

    [Fact]
    public async Task Replaced_recovery_codes_count_as_wrong_ones_towards_the_lock()
    {
        var twoStep = await TurnOnAsync();
        var renewal = await PostPasswordAsync("recovery-codes").ExpectSuccessAsync();
        var newCode = (string)renewal.Json["codes"][0];

        for (var guess = 0; guess < 6; guess++)
            await _person.AskForTokenAsync(code: twoStep.RecoveryCodes[1]).ExpectAsync(HttpStatusCode.Unauthorized);

        await _person.AskForTokenAsync(code: newCode).ExpectAsync(HttpStatusCode.Unauthorized);
        await _person.UnlockByMailAsync();
        await _person.AskForTokenAsync(code: newCode).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task With_two_steps_turned_off_the_password_is_enough()
    {
        await TurnOnAsync();

        await PostPasswordAsync("off").ExpectAsync(HttpStatusCode.NoContent);

        await _person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task The_second_step_s_ticket_fits_only_the_account_whose_password_earned_it()
    {
        await _person.StoreTwoStepAsync();
        var other = await Site.NewMemberAsync();
        var device = Site.NewVisitor();
        var secondStep = await device.SubmitPasswordAsync(_person).ExpectAsync(HttpStatusCode.OK);

        var asOther = await device.SubmitAsync(secondStep.Page, "Sign in", new { login = other.Name });
        var withoutCode = await device.SubmitAsync(secondStep.Page, "Sign in", new { code = "" });

        asOther.Expect(HttpStatusCode.Unauthorized);
        withoutCode.Expect(HttpStatusCode.Unauthorized);
        await device.GetAsync("/account").ExpectAsync(HttpStatusCode.Found);
    }

    private protected override async Task ArrangeAsync() => _person = await Site.NewMemberAsync();

    private Task<Answer> PostPasswordAsync(string action) =>
        _person.Api.PostAsync($"/api/v1/account/two-step/{action}", new { password = Person.GoodPassword });

    private async Task<TwoStep> TurnOnAsync()
    {
        var app = await _person.BeginTwoStepAsync();
        var confirmed = await _person.ConfirmTwoStepAsync(app.ComputeTotp()).ExpectSuccessAsync();
        return new(app, [.. confirmed.Json["codes"].AsArray().GetValues<string>()]);
    }

    private async Task AssertWorksOnceWithThePasswordAsync(string code)
    {
        var withWrongPassword = await _person.AskForTokenAsync("wrong", code);
        var first = await _person.AskForTokenAsync(code: code);
        var second = await _person.AskForTokenAsync(code: code);

        Assert.Empty(withWrongPassword.Expect(HttpStatusCode.Unauthorized).Json["errors"].AsObject());
        first.Expect(HttpStatusCode.OK);
        Assert.Contains("used already", second.ErrorOf("code", HttpStatusCode.Unauthorized));
    }

    private sealed record TwoStep(Totp App, List<string> RecoveryCodes);
}
