namespace Unpopular.Moderation.ReviewQueue;

/// <param name="Content">As it is now. Null once it is gone.</param>
internal sealed record CaseJson(
    TargetType TargetType,
    string TargetId,
    int Priority,
    ContentJson? Content,
    IReadOnlyList<ReportJson> Reports
)
{
    // Pages and handlers need the properties below. They are internal, which keeps them out of the API's answer.
    internal Content? Found { get; init; }

    internal Member? Author { get; init; }

    internal bool IsCallersToJudge { get; init; }

    internal Target Target => new(TargetType, TargetId);
}
