namespace Unpopular.Tests.Support;

internal static class Adding
{
    private static readonly object OldFountain = new
    {
        title = "Стара чешма",
        latitude = 42.123456789,
        longitude = 25.5,
        description = "Студена вода под ореха.",
        price = "free",
    };

    public static async Task<AddedPlace> AddPlaceAsync(this Person owner, object? fields = null)
    {
        var answer = await owner.Api.PostAsync("/api/v1/places", fields ?? OldFountain);
        var added = answer.Expect(HttpStatusCode.Created).Json;

        var page = new Uri((string)added["url"]!).AbsolutePath;
        return new AddedPlace(owner, (long)added["id"]!, page);
    }

    /// <summary>Adds a place for a new member, who is its <see cref="AddedPlace.Owner"/>.</summary>
    public static async Task<AddedPlace> AddPlaceOfNewMemberAsync(this TestSite site, object? fields = null)
    {
        var owner = await site.NewMemberAsync();
        return await owner.AddPlaceAsync(fields);
    }
}
