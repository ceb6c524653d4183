namespace Unpopular.Tests.Accounts;

public sealed class SignUpTests : SharedSiteTest
{
    /// <summary>A field, a bad value for it, and words from the refusal.</summary>
    public static TheoryData<string, string, string> BadFields =>
        new()
        {
            { "username", "я", "at least 2" },
            { "username", "a b", "letters" },
            { "username", "..", "letters" },
            { "username", "a\u200Bb", "letters" },
            { "username", "αλφα", "letters" },
            { "username", "adтin", "Do not mix" },
            { "username", "a\0b", "U+0000" },
            { "email", "nobody", "such as" },
            { "email", "Name <a@example.org>", "such as" },
            { "email", "a@example.org\r\nBcc: b", "such as" },
            { "email", "a@mailinator.com", "Disposable" },
            { "email", "a@sub.MAILINATOR.com", "Disposable" },
            { "password", "девет зна", "at least 10" },
            { "password", "👨‍👩‍👧‍👦👨‍👩‍👧‍👦", "at least 10" },
            { "password", "Password123", "too common" },
            { "password", "QWERTYUIOP", "too common" },
        };

    [Theory]
    [InlineData("Мария", " МАРИЯ ")]
    [InlineData("Kopa", "Кора")]
    [InlineData("Ivan_0", "lvan_O")]
    [InlineData("Йордан", "И\u0306ордан")]
    [InlineData("maria_k", "maгia_k")]
    [InlineData("tamara", "tarnara")]
    public async Task A_name_that_looks_like_a_taken_one_is_taken(string taken, string lookalike)
    {
        var first = await Site.RegisterAsync(taken).ExpectAsync(HttpStatusCode.Created);

        var second = await Site.RegisterAsync(lookalike);

        Assert.Equal(taken, (string?)first.Json["username"]);
        Assert.Contains("is taken", second.ErrorOf("username", HttpStatusCode.Conflict));
    }

    [Fact]
    public async Task Of_many_who_want_one_name_at_once_only_one_gets_it()
    {
        var names = ThreeTimesEach("rush", " RUSH");

        var answers = await Task.WhenAll(names.Select(name => Site.RegisterAsync(name)));

        Assert.Equal([201, 409, 409, 409, 409, 409], answers.SortedStatuses());
    }

    [Fact]
    public async Task Of_many_who_want_one_address_at_once_only_one_gets_it()
    {
        var addresses = ThreeTimesEach("rush@example.org", " Rush@EXAMPLE.org ");

        var answers = await Task.WhenAll(addresses.Select(address => Site.RegisterAsync(email: address)));

        Assert.Equal([201, 409, 409, 409, 409, 409], answers.SortedStatuses());
    }

    [Theory]
    [MemberData(nameof(BadFields))]
    public async Task A_bad_field_is_named_by_the_api(string field, string value, string cause)
    {
        var answer = await Site.Anyone.PostAsync("/api/v1/auth/register", FieldsWith(field, value));

        Assert.Contains(cause, answer.ErrorOf(field));
    }

    [Theory]
    [MemberData(nameof(BadFields))]
    public async Task A_bad_field_is_named_by_the_form_which_keeps_all_but_the_password(
        string field,
        string value,
        string cause
    )
    {
        var visitor = Site.NewVisitor();
        var form = await visitor.PageAsync("/account/sign-up");
        Site.Clock.TakeAMoment();

        var refused = await visitor.SubmitAsync(form, "Create account", FieldsWith(field, value));

        var goodField = field == "email" ? "#username" : "#email";
        var password = field == "password" ? value : Person.GoodPassword;
        refused.Expect(HttpStatusCode.BadRequest);
        Assert.Contains(cause, refused.Page.Text($"#{field}-about .field-error"));
        Assert.StartsWith("unused", refused.Page.Attribute(goodField, "value"));
        Assert.DoesNotContain(password, refused.Text);
    }

    private static string[] ThreeTimesEach(string one, string other) => [one, other, one, other, one, other];

    /// <summary>Good values for every field but one.</summary>
    private static object FieldsWith(string field, string value) =>
        new
        {
            username = field == "username" ? value : "unused",
            email = field == "email" ? value : "unused@example.org",
            password = field == "password" ? value : Person.GoodPassword,
        };
}
