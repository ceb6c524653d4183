namespace Unpopular.Tests.Places;

internal static class Suggesting
{
    public static Task<Answer> AcceptAsync(this Person decider, string suggestion) =>
        decider.Api.PostAsync($"{suggestion}/accept");

    public static Task<Answer> RejectAsync(this Person decider, string suggestion) =>
        decider.Api.PostAsync($"{suggestion}/reject");

    /// <summary>A member suggests a change, and the place's owner accepts it.</summary>
    public static async Task AcceptFromAsync(this AddedPlace place, Person suggester, object change)
    {
        var suggestion = await place.SuggestAsync(suggester, change);
        await place.Owner.AcceptAsync(suggestion).ExpectAsync(HttpStatusCode.OK);
    }
}
