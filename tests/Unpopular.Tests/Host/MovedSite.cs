namespace Unpopular.Tests.Host;

/// <summary>A running site with a mail pending, which was backed up and restored to an embedded database.</summary>
public sealed class MovedSite : IAsyncLifetime
{
    private readonly TempFolder _folder = new();
    private TestSite _source = null!;
    private RunningProgram? _server;

    internal string Archive => _folder["site.zip"];

    internal Installation Target { get; private set; } = null!;

    internal RunningProgram Server => _server!;

    internal string[] RestoreCommand => ["restore", Archive, "--data", Target.Data.Path];

    internal string RestoreOutput { get; private set; } = "";

    internal AddedPlace Place { get; private set; } = null!;

    internal Person Fan { get; private set; } = null!;

    internal Answer OldSignInForm { get; private set; } = null!;

    /// <summary>What both sites answered to the same requests, before any test changed the new one.</summary>
    internal List<(Answer Old, Answer New)> Answers { get; } = [];

    public async ValueTask InitializeAsync()
    {
        _source = await TestSite.StartAsync();
        Target = await Installation.CreateAsync(connectionString: "");
        Target.Environment["Unpopular__PublicUrl"] = TestSite.PublicUrl;

        await FillSourceAsync();
        await MoveAsync();
        _server = Target.Serve();
        await AskBothAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (_server is not null)
            await _server.DisposeAsync();

        await Target.DisposeAsync();
        await _source.DisposeAsync();
        _folder.Dispose();
    }

    private async Task FillSourceAsync()
    {
        Place = await _source.AddPlaceOfNewMemberAsync();
        await Place.AddPhotoAsync();
        Fan = await _source.NewMemberAsync();
        OldSignInForm = await _source.Anyone.GetAsync("/account/sign-in").ExpectAsync(HttpStatusCode.OK);

        // The comment holds what a table's COPY must escape.
        _source.Mailbox.IsStalling = true;
        await Fan.CommentAsync(Place, "Раздел\tи \\N, и\nнов ред.");
        await TestRun.Eventually(() => _source.Mailbox.HasStalled, "the mail to be pending");
    }

    private async Task MoveAsync()
    {
        string[] backup = ["backup", Archive, "--data", _source.Data.Path];
        await RunningProgram.SucceedsAsync(backup, new() { ["DATABASE_URL"] = _source.ConnectionString });
        await _source.Mailbox.GoDownAsync();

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
            var oldAnswer = await _source.Anyone.GetAsync(path);
            var newAnswer = await visitor.GetAsync(path);
            Answers.Add((oldAnswer, newAnswer));
        }
    }
}
