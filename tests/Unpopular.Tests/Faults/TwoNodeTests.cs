namespace Unpopular.Tests.Faults;

/// <summary>Two nodes act as one site. Cookies ignore the port, so a browser meets both as behind a balancer.</summary>
public sealed class TwoNodeTests(TwoNodes nodes) : IClassFixture<TwoNodes>, IAsyncLifetime
{
    private readonly string _name = Person.NewName();
    private string _token = "";
    private Visitor _atFirst = null!;
    private Visitor _atSecond = null!;

    public async ValueTask InitializeAsync()
    {
        nodes.Revive();
        _atFirst = await nodes.First.VisitAsync();
        _atSecond = await nodes.Second.VisitAsync();
        _token = await nodes.Installation.NewMemberAsync(_atFirst, _name);
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    [Fact]
    public async Task A_form_and_a_session_from_one_node_work_on_the_other()
    {
        var form = await _atFirst.PageAsync("/account/sign-in");
        form.QuerySelector("main form")!.SetAttribute("action", $"{nodes.Second.Address}account/sign-in");

        var answer = await _atFirst.SubmitAsync(form, "Sign in", new { login = _name, password = Person.GoodPassword });

        Assert.Equal("/", answer.RedirectedTo);
        await _atFirst.GetAsync("/account").ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_new_place_shows_on_the_other_node_at_once_for_its_author_and_soon_for_all()
    {
        var author = await nodes.First.VisitAsync();
        await author.SignInAsAsync(_name);
        var feedOfSecond = $"{nodes.Second.Address}";
        var fields = new
        {
            title = "Нов мост",
            location = "42.5, 25.5",
            photos = Pictures.Make(),
        };

        // The second node now has the old feed in its caches, and hears nothing of the write.
        await Task.WhenAll(_atSecond.PageAsync("/"), author.PageAsync(feedOfSecond));
        await author.SubmitAsync("/places/new", "Add the place", fields).ExpectAsync(HttpStatusCode.Found);

        var feed = await author.PageAsync(feedOfSecond);
        Assert.Single(feed.Texts(".card h3"), "Нов мост");
        await _atSecond.GetAsync(feed.Attribute(".card .photo", "src")!).ExpectAsync(HttpStatusCode.OK);
        await TestRun.Eventually(() => FeedShowsAsync(_atSecond, "Нов мост"), "the other node's cache to lapse");
    }

    [Fact]
    public async Task The_pause_between_two_mails_for_a_new_password_holds_across_nodes()
    {
        foreach (var node in new[] { _atFirst, _atSecond })
            await node.PostAsync("/api/v1/auth/forgot-password", new { login = _name }).ExpectSuccessAsync();
        await nodes.Installation.SettleAsync();

        Assert.Equal(1, MailCount("new password"));
    }

    [Fact]
    public async Task Wrong_passwords_on_both_nodes_add_up_to_one_lock()
    {
        foreach (var node in new[] { _atFirst, _atSecond, _atFirst, _atSecond, _atFirst, _atSecond })
            await AskForTokenAsync(node, "wrong").ExpectAsync(HttpStatusCode.Unauthorized);
        await nodes.Installation.SettleAsync();

        await AskForTokenAsync(_atFirst, Person.GoodPassword).ExpectAsync(HttpStatusCode.Unauthorized);
        Assert.Equal(1, MailCount("locked"));
    }

    [Fact]
    public async Task Comments_that_come_to_both_nodes_at_once_are_mailed_once_each()
    {
        var place = await AddPlaceAsync();
        var fan = await nodes.Installation.NewMemberAsync(_atSecond, Person.NewName());
        _atFirst.UseToken(fan);
        _atSecond.UseToken(fan);

        var comments = Enumerable
            .Range(0, 20)
            .Select(number => CommentAsync(int.IsEvenInteger(number) ? _atFirst : _atSecond, place, number));
        await Task.WhenAll(comments);
        await nodes.Installation.SettleAsync();

        Assert.Equal(20, MailCount("comment"));
    }

    [Fact]
    public async Task The_survivor_finishes_a_killed_node_s_messages()
    {
        var mailbox = nodes.Installation.Mailbox;
        var place = await AddPlaceAsync();
        _atFirst.UseToken(await nodes.Installation.NewMemberAsync(_atSecond, Person.NewName()));
        await nodes.Installation.SettleAsync();
        mailbox.IsStalling = true;
        await CommentAsync(_atFirst, place, number: 1);
        await TestRun.Eventually(() => mailbox.HasStalled, "the first node to be sending");

        await nodes.First.SignalAsync("KILL");
        mailbox.IsStalling = false;
        await nodes.Installation.SettleAsync();

        Assert.Equal(1, MailCount("comment"));
        _atSecond.UseToken(_token);
        await _atSecond.GetAsync("/api/v1/account").ExpectAsync(HttpStatusCode.OK);
    }

    private static async Task<bool> FeedShowsAsync(Visitor visitor, string title)
    {
        var feed = await visitor.PageAsync("/");
        return feed.Texts(".card h3").Contains(title);
    }

    private static Task<Answer> CommentAsync(Visitor fan, string place, int number) =>
        fan.PostAsync($"{place}/comments", new { text = $"Номер {number}" }).ExpectAsync(HttpStatusCode.Created);

    /// <summary>Gives the place's path in the API.</summary>
    private async Task<string> AddPlaceAsync()
    {
        var author = await nodes.First.VisitWithAsync(_token);
        var added = await author.PostAsync("/api/v1/places", new { title = "Стара чешма", location = "42.6, 25.1" });
        return $"/api/v1/places/{added.Expect(HttpStatusCode.Created).Json["id"]}";
    }

    private Task<Answer> AskForTokenAsync(Visitor node, string password) =>
        node.PostAsync("/api/v1/auth/token", new { login = _name, password });

    private int MailCount(string subject) => nodes.Installation.Mailbox.To($"{_name}@example.org", subject).Count;
}
