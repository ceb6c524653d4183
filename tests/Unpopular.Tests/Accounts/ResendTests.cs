using MimeKit;

namespace Unpopular.Tests.Accounts;

public sealed class ResendTests : SoloSiteTest
{
    [Fact]
    public async Task Resending_has_a_cooldown()
    {
        var person = await Site.NewUnverifiedAsync();

        var answer = await ResendAsync(person);

        Assert.NotNull(answer.Expect(HttpStatusCode.TooManyRequests).Header("Retry-After"));
    }

    [Fact]
    public async Task A_resent_link_replaces_the_first()
    {
        var person = await Site.NewUnverifiedAsync();
        var first = await person.MailAsync("Verify");
        Site.Clock.Advance(TimeSpan.FromMinutes(1));

        await ResendAsync(person).ExpectAsync(HttpStatusCode.NoContent);

        var second = await person.MailAsync("Verify", number: 2);
        var withFirst = await VerifyAsync(first);
        withFirst.ErrorOf("token");
        await Site.Anyone.GetAsync(second.Link()).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_verification_link_expires_after_a_day()
    {
        var person = await Site.NewUnverifiedAsync();
        var mail = await person.MailAsync("Verify");
        Site.Clock.Advance(TimeSpan.FromDays(1));

        var answer = await VerifyAsync(mail);

        Assert.Contains("expired", answer.ErrorOf("token"));
    }

    private static Task<Answer> ResendAsync(Person person) => person.Api.PostAsync("/api/v1/auth/verify/resend");

    private Task<Answer> VerifyAsync(MimeMessage mail) =>
        Site.Anyone.PostAsync("/api/v1/auth/verify", new { token = mail.Token() });
}
