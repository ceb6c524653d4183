namespace Unpopular.Tests.Host;

/// <summary>A running site moves whole through <c>backup</c> and <c>restore</c>.</summary>
public sealed class MovingTests(MovedSite moved) : IClassFixture<MovedSite>
{
    [Fact]
    public void Only_its_owner_may_read_the_archive() => Permissions.ExpectOwnerOnly(moved.Archive);

    [Fact]
    public void Restoring_says_from_when_the_site_is() =>
        Assert.StartsWith("Restored the site as of", moved.RestoreOutput);

    [Fact]
    public async Task Nothing_is_restored_over_a_site_that_holds_data()
    {
        var complaint = await RunningProgram.FailsAsync(moved.RestoreCommand);

        Assert.Contains("already holds data", complaint);
    }

    [Fact]
    public void The_new_site_answers_as_the_old_one()
    {
        foreach (var (oldAnswer, newAnswer) in moved.OldAndNewAnswers)
            Assert.Equal(oldAnswer.Bytes, newAnswer.Expect(HttpStatusCode.OK).Bytes);
    }

    [Fact]
    public async Task The_new_site_sends_the_pending_mail() =>
        await moved.Target.Mailbox.WaitAsync(moved.Place.Owner.Email, "comment");

    [Fact]
    public async Task A_form_from_before_the_move_still_works()
    {
        var visitor = await moved.Server.VisitAsync();
        var antiforgeryCookie = moved.OldSignInForm.Header("Set-Cookie")!.Split(';')[0];
        visitor.Headers["Cookie"] = antiforgeryCookie;
        var fields = new { login = moved.Fan.Name, password = Person.GoodPassword };

        var answer = await visitor.SubmitAsync(moved.OldSignInForm.Page, "Sign in", fields);

        Assert.Equal("/", answer.RedirectedTo);
    }

    [Fact]
    public async Task An_old_token_adds_a_place_with_the_next_id()
    {
        var author = await moved.Server.VisitAsync();
        author.Headers["Authorization"] = moved.Place.Owner.Api.Headers["Authorization"];

        var added = await author.PostAsync("/api/v1/places", new { title = "Нов мост", location = "42.6, 25.1" });

        Assert.Equal(moved.Place.Id + 1, (long)added.Expect(HttpStatusCode.Created).Json["id"]!);
    }
}
