using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

/// <summary>Each test starts with a place whose only photo is the only one that Cloudinary holds.</summary>
public sealed class CloudinaryTests(CloudinaryTests.SiteWithCloudinary fixture)
    : IClassFixture<CloudinaryTests.SiteWithCloudinary>,
        IAsyncLifetime
{
    private AddedPlace _place;
    private JsonNode _photo;

    private TestSite Site => fixture.Site;

    private CloudinaryStandIn Cloudinary => fixture.Cloudinary;

    public async ValueTask InitializeAsync()
    {
        Cloudinary.Stored.Clear();
        var owner = await Site.NewMemberAsync();
        _place = await owner.AddPlaceAsync();
        _photo = await _place.AddPhotoAsync(width: 900);
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    [Fact]
    public void A_photo_is_served_from_Cloudinary_in_its_width()
    {
        var (id, picture) = Assert.Single(Cloudinary.Stored);

        Assert.Equal(900u, picture.Width);
        Assert.Equal(
            $"https://res.cloudinary.com/demo/image/upload/c_limit,f_auto,q_auto,w_900/v1/{id}.webp",
            (string?)_photo["url"]
        );
    }

    [Fact]
    public async Task A_photo_has_another_id_while_its_place_is_hidden()
    {
        var moderator = await Site.NewMemberAsync(Role.Moderator);
        var publicId = Assert.Single(Cloudinary.Stored.Keys);

        await moderator.ModerateAsync($"place/{_place.Id}", "hide");
        Assert.NotEqual(publicId, Assert.Single(Cloudinary.Stored.Keys));

        await moderator.ModerateAsync($"place/{_place.Id}", "restore");
        Assert.Equal(publicId, Assert.Single(Cloudinary.Stored.Keys));
    }

    [Fact]
    public async Task Cloudinary_s_failures_neither_lose_a_photo_nor_leave_one_behind()
    {
        int[] statuses = [400, 420, 429, 500];
        foreach (var status in statuses)
        {
            Cloudinary.Failures.Enqueue(status);
            var photo = await _place.AddSmallPhotoAsync();

            var localPath = new Uri((string)photo["url"]).AbsolutePath;
            await Site.Anyone.GetAsync(localPath).ExpectAsync(HttpStatusCode.OK);
        }

        var retries = await Site.CountRowsAsync("messages.wolverine_incoming_envelopes where status = 'Scheduled'");
        Assert.Equal(statuses.Length, retries);

        Cloudinary.Failures.Enqueue(420);
        foreach (var id in await _place.PhotosAsync("id"))
            await _place.Owner.Api.DeleteAsync($"{_place.Api}/photos/{id}").ExpectAsync(HttpStatusCode.NoContent);

        await TestRun.Eventually(() => Task.FromResult(Cloudinary.Stored.IsEmpty), "the deletion to be tried again");
        Assert.Empty(Site.StoredFiles());
    }

    public sealed class SiteWithCloudinary : Fixture
    {
        internal CloudinaryStandIn Cloudinary { get; } = new();

        public override async ValueTask InitializeAsync()
        {
            var server = await OwnAsync(StandIn.StartAsync(Cloudinary.Map));
            var options = new SiteOptions
            {
                Settings =
                {
                    ["CLOUDINARY_URL"] = $"{CloudinaryStandIn.Account}?upload_prefix={server.Url}",
                    ["Logging:LogLevel:Default"] = "None",
                    ["Logging:LogLevel:Unpopular"] = "None",
                },
            };
            Site = await OwnAsync(TestSite.StartAsync(options));
        }
    }
}
