namespace Unpopular.Tests.Support;

/// <summary>A place that a test has added. <see cref="Page"/> is the path of its page.</summary>
internal sealed record AddedPlace(Person Owner, long Id, string Page)
{
    public string Api => $"/api/v1/places/{Id}";

    public Task<JsonNode> ReadAsync() => Owner.Site.Anyone.JsonAsync(Api);

    public async Task<JsonNode> AddPhotoAsync(uint width = 900)
    {
        var answer = await Owner.Api.UploadAsync(HttpMethod.Post, $"{Api}/photos", Pictures.Make(width: width));
        return answer.Expect(HttpStatusCode.Created).Json;
    }

    /// <summary>Gives one field of each of the place's photos.</summary>
    public async Task<List<string>> PhotosAsync(string field)
    {
        var place = await ReadAsync();
        return [.. place["photos"]!.AsArray().Select(photo => photo![field]!.ToString())];
    }

    /// <summary>Gives the suggestion's path in the API.</summary>
    public async Task<string> SuggestAsync(Person suggester, object change)
    {
        var answer = await suggester.Api.PostAsync($"{Api}/suggestions", change);
        return answer.Expect(HttpStatusCode.Created).Header("Location")!;
    }
}
