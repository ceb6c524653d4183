namespace Unpopular.Tests.Support;

internal sealed record AddedPlace(Person Owner, long Id, string Page)
{
    public string Api => $"/api/v1/places/{Id}";

    public Task<JsonNode> ReadAsync() => Owner.Site.Anyone.JsonAsync(Api);

    public async Task<JsonNode> AddPhotoAsync(uint width = 900) =>
        (await Owner.Api.UploadAsync(HttpMethod.Post, $"{Api}/photos", Pictures.Make(width: width)))
            .Expect(HttpStatusCode.Created)
            .Json;

    public async Task<List<string>> PhotosAsync(string field) =>
        [.. (await ReadAsync())["photos"]!.AsArray().Select(photo => photo![field]!.ToString())];

    /// <summary>Gives the suggestion's path in the API.</summary>
    public async Task<string> SuggestAsync(Person suggester, object change) =>
        (await suggester.Api.PostAsync($"{Api}/suggestions", change))
            .Expect(HttpStatusCode.Created)
            .Header("Location")!;
}

internal static class Adding
{
    public static async Task<AddedPlace> AddPlaceAsync(this Person owner, object? fields = null)
    {
        var added = (
            await owner.Api.PostAsync(
                "/api/v1/places",
                fields
                    ?? new
                    {
                        title = "Стара чешма",
                        latitude = 42.123456789,
                        longitude = 25.5,
                        description = "Студена вода под ореха.",
                        price = "free",
                    }
            )
        ).Expect(HttpStatusCode.Created).Json;
        return new(owner, (long)added["id"]!, new Uri((string)added["url"]!).AbsolutePath);
    }
}
