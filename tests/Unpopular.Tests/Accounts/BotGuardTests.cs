using AngleSharp.Html.Dom;

namespace Unpopular.Tests.Accounts;

public sealed class BotGuardTests : SoloSiteTest
{
    private static readonly TimeSpan AnHour = TimeSpan.FromHours(1);

    private Visitor Visitor => field ??= Site.NewVisitor();

    [Fact]
    public async Task A_form_that_a_person_took_time_over_is_accepted()
    {
        var form = await OpenFormAsync();
        Site.Clock.Advance(AnHour);

        var answer = await SubmitAsync(form);

        Assert.Equal("/account/unverified", answer.RedirectedTo);
    }

    [Fact]
    public async Task An_instant_form_is_refused()
    {
        // The clock keeps running, so only a form from the future is sure to be too young on a slow machine.
        Site.Clock.Advance(AnHour);
        var form = await OpenFormAsync();
        Site.Clock.Advance(-AnHour);

        var answer = await SubmitAsync(form);

        AssertTakenForABot(answer);
    }

    [Theory]
    [InlineData("website", "https://spam.example")]
    [InlineData("stamp", "2020-01-01T00:00:00Z")]
    public async Task A_form_with_a_filled_honeypot_or_a_forged_stamp_is_refused(string name, string value)
    {
        var form = await OpenFormAsync();
        form.QuerySelector($"main [name={name}]").SetAttribute("value", value);
        Site.Clock.Advance(AnHour);

        var answer = await SubmitAsync(form);

        AssertTakenForABot(answer);
    }

    [Fact]
    public async Task A_form_that_is_more_than_a_day_old_is_refused()
    {
        var form = await OpenFormAsync();
        Site.Clock.Advance(TimeSpan.FromDays(1) + AnHour);

        var answer = await SubmitAsync(form);

        AssertTakenForABot(answer);
    }

    private static void AssertTakenForABot(Answer answer) =>
        Assert.Contains("as with a bot", answer.Expect(HttpStatusCode.BadRequest).Page.Text("[role=alert]"));

    private Task<IHtmlDocument> OpenFormAsync() => Visitor.PageAsync("/account/sign-up");

    private Task<Answer> SubmitAsync(IHtmlDocument form)
    {
        var username = Person.NewName();
        var fields = new
        {
            username,
            email = $"{username}@example.org",
            password = Person.GoodPassword,
        };
        return Visitor.SubmitAsync(form, "Create account", fields);
    }
}
