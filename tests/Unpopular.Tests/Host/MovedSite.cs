namespace Unpopular.Tests.Host;

/// <summary>A running site with a mail pending, which was backed up and restored to an embedded database.</summary>
public sealed class MovedSite : Fixture
{
    internal string Archive { get; private set; } = "";

    internal Installation Target { get; private set; } = null!;

    internal RunningProgram Server { get; private set; } = null!;

    internal string[] RestoreCommand => ["restore", Archive, "--data", Target.Data.Path];

    internal string RestoreOutput { get; private set; } = "";

    internal AddedPlace Place { get; private set; } = null!;

    internal Person Fan { get; private set; } = null!;

    internal Answer OldSignInForm { get; private set; } = null!;

    /// <summary>What both sites answered to the same requests, before any test changed the new one.</summary>
    internal List<(Answer Old, Answer New)> OldAndNewAnswers { get; } = [];

    public override async ValueTask InitializeAsync()
    {
        var folder = Own(new TempFolder());
        Archive = folder["site.zip"];
        Site = await OwnAsync(TestSite.StartAsync());
        Target = await OwnAsync(Installation.CreateAsync(connectionString: ""));
        Target.Environment["Unpopular__PublicUrl"] = TestSite.PublicUrl;

        await FillOldSiteAsync();
        await MoveAsync();
        Server = Own(Target.Serve());
        await AskBothAsync();
    }

    private async Task FillOldSiteAsync()
    {
        Place = await Site.AddPlaceOfNewMemberAsync();
        await Place.AddPhotoAsync();
        Fan = await Site.NewMemberAsync();
        OldSignInForm = await Site.Anyone.GetAsync("/account/sign-in").ExpectAsync(HttpStatusCode.OK);

        // The comment holds what a table's COPY must escape.
        Site.Mailbox.IsStalling = true;
        await Fan.CommentAsync(Place, "Раздел\tи \\N, и\nнов ред.");
        await TestRun.Eventually(() => Site.Mailbox.HasStalled, "the mail to be pending");
    }

    private async Task MoveAsync()
    {
        string[] backup = ["backup", Archive, "--data", Site.Data.Path];
        await RunningProgram.SucceedsAsync(backup, new() { ["DATABASE_URL"] = Site.ConnectionString });
        await Site.Mailbox.GoDownAsync();

        RestoreOutput = await RunningProgram.SucceedsAsync(RestoreCommand);
    }

    private async Task AskBothAsync()
    {
        var photoUrls = await Place.PhotosAsync("url");
        var photo = new Uri(photoUrls.Single()).AbsolutePath;
        string[] paths = [Place.Api, $"{Place.Api}/comments", "/api/v1/places?q=cheshma", "/api/v1/map/markers", photo];

        var visitor = await Server.VisitAsync();
        foreach (var path in paths)
        {
            var oldAnswer = await Site.Anyone.GetAsync(path);
            var newAnswer = await visitor.GetAsync(path);
            OldAndNewAnswers.Add((oldAnswer, newAnswer));
        }
    }
}
