namespace Unpopular.Tests.Support;

/// <summary>The steps that lead to a moderator's work: commenting, reporting, and the measure itself.</summary>
internal static class Moderating
{
    public const string Reason = "Това е реклама, а не описание на място.";

    public static Task<Answer> ReportAsync(
        this Person reporter,
        string targetType,
        object targetId,
        string reason = Reason
    )
    {
        var report = new
        {
            targetType,
            targetId,
            reason,
        };
        return reporter.Api.PostAsync("/api/v1/reports", report);
    }

    /// <summary>Takes a measure, and waits until every module has heard of it.</summary>
    /// <param name="target">Such as <c>place/12</c>.</param>
    public static async Task ModerateAsync(this Person moderator, string target, string measure, string? text = null)
    {
        var decision = new
        {
            measure,
            reason = "Реклама",
            text,
        };
        var answer = await moderator.Api.PostAsync($"/api/v1/admin/content/{target}", decision);
        answer.Expect(HttpStatusCode.NoContent);

        await moderator.Site.SettleAsync();
    }

    /// <summary>Gives the comment's id.</summary>
    public static async Task<long> CommentAsync(
        this Person author,
        AddedPlace place,
        string text,
        long? parentId = null
    )
    {
        var answer = await author.Api.PostAsync($"{place.Api}/comments", new { text, parentId });
        return (long)answer.Expect(HttpStatusCode.Created).Json["id"]!;
    }

    /// <summary>Merges, and waits until every module has heard of it.</summary>
    public static async Task MergeAsync(this Person moderator, AddedPlace duplicate, AddedPlace into)
    {
        var merge = new
        {
            fromId = duplicate.Id,
            intoId = into.Id,
            reason = "Дубликат",
        };
        await moderator.Api.PostAsync("/api/v1/admin/places/merge", merge).ExpectAsync(HttpStatusCode.NoContent);
        await moderator.Site.SettleAsync();
    }
}
