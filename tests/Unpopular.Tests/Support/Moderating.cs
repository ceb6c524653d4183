namespace Unpopular.Tests.Support;

internal static class Moderating
{
    public const string Reason = "Това е реклама, а не описание на място.";

    public static Task<Answer> ReportAsync(
        this Person reporter,
        string targetType,
        object targetId,
        string reason = Reason
    ) =>
        reporter.Api.PostAsync(
            "/api/v1/reports",
            new
            {
                targetType,
                targetId,
                reason,
            }
        );

    /// <param name="target">Such as <c>place/12</c>.</param>
    public static async Task ModerateAsync(this Person moderator, string target, string measure, string? text = null)
    {
        (
            await moderator.Api.PostAsync(
                $"/api/v1/admin/content/{target}",
                new
                {
                    measure,
                    reason = "Реклама",
                    text,
                }
            )
        ).Expect(HttpStatusCode.NoContent);
        await moderator.Site.SettleAsync();
    }

    public static async Task<long> CommentAsync(
        this Person author,
        AddedPlace place,
        string text,
        long? parentId = null
    ) =>
        (long)
            (await author.Api.PostAsync($"{place.Api}/comments", new { text, parentId }))
                .Expect(HttpStatusCode.Created)
                .Json["id"]!;

    public static async Task<Guid> IdAsync(this Person person) => (await person.ChangeStoredAsync(_ => { })).Id;
}
