namespace Unpopular.Tests.Fixtures;

/// <summary>What a member does on the way to the step that a test is about. Each step must succeed.</summary>
internal static class MemberSteps
{
    /// <summary>Gives a wrong password so many times at once, and returns one of the answers.</summary>
    public static async Task<Answer> FailToSignInAsync(this Person person, int times)
    {
        var attempts = Enumerable
            .Range(0, times)
            .Select(_ => person.AskForTokenAsync("wrong").ExpectAsync(HttpStatusCode.Unauthorized));
        var answers = await Task.WhenAll(attempts);
        return answers[0];
    }

    public static async Task<Dictionary<string, string>> ExportAccountAsync(this Person person)
    {
        var download = await person.Api.GetAsync("/api/v1/account/export");
        return download.Unzipped();
    }

    public static Task AskForDeletionAsync(this Person person, bool keepContent) =>
        person
            .Api.PostAsync("/api/v1/account/deletion", new { password = Person.GoodPassword, keepContent })
            .ExpectAsync(HttpStatusCode.NoContent);

    public static async Task ConfirmDeletionAsync(this Person person)
    {
        var mail = await person.MailAsync("deletion");
        await person
            .Site.Anyone.PostAsync("/api/v1/auth/confirm-deletion", new { token = mail.Token() })
            .ExpectSuccessAsync();
        await person.Site.SettleAsync();
    }

    public static async Task DeleteAccountAsync(this Person person, bool keepContent)
    {
        await person.AskForDeletionAsync(keepContent);
        await person.ConfirmDeletionAsync();
    }

    /// <param name="mark">One of <c>like</c>, <c>save</c> and <c>visit</c>.</param>
    public static Task MarkAsync(this Person person, AddedPlace place, string mark) =>
        person.Api.PutAsync($"{place.Api}/{mark}", new { }).ExpectSuccessAsync();

    public static Task WriteNoteAsync(this Person person, AddedPlace place, string html) =>
        person.Api.PutAsync($"{place.Api}/note", new { html }).ExpectSuccessAsync();

    /// <summary>Gives the list's path in the API.</summary>
    public static async Task<string> MakeListAsync(this Person person, object fields, params AddedPlace[] places)
    {
        var list = await person.Api.PostAsync("/api/v1/lists", fields).CreatesAsync();
        foreach (var place in places)
            await person.Api.PutAsync($"{list}/places/{place.Id}", new { }).ExpectAsync(HttpStatusCode.OK);

        return list;
    }

    /// <summary>Edits a place as its owner.</summary>
    public static Task EditAsync(this AddedPlace place, object change) =>
        place.Owner.Api.PutAsync(place.Api, change).ExpectAsync(HttpStatusCode.OK);

    /// <summary>Adds a photo that takes little time to process.</summary>
    public static Task<JsonNode> AddSmallPhotoAsync(this AddedPlace place) => place.AddPhotoAsync(width: 60);

    /// <summary>Deletes a place as its owner, and waits until every module has heard of it.</summary>
    public static async Task DeleteAsync(this AddedPlace place)
    {
        await place.Owner.Api.DeleteAsync(place.Api).ExpectAsync(HttpStatusCode.NoContent);
        await place.Owner.Site.SettleAsync();
    }

    /// <summary>Gives the picture's address.</summary>
    public static async Task<string> SetAvatarAsync(this Person person)
    {
        await person
            .Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", Pictures.Make(width: 60))
            .ExpectSuccessAsync();
        var account = await person.Api.JsonAsync("/api/v1/account");
        return (string)account["avatarUrl"];
    }
}
