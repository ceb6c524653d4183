namespace Unpopular.Moderation.Cases;

/// <summary>The open reports on one target. It is deleted when it is settled, and the log tells how.</summary>
/// <param name="Priority">It is <see cref="Unreviewed"/> until someone has looked at the case.</param>
/// <param name="Pictures">It holds small copies by the photo's key, since the photo itself may be removed.</param>
public sealed record Case(
    string Id,
    Target Target,
    Guid? AuthorId,
    int Priority,
    DateTimeOffset OpenedAt,
    IReadOnlyList<Report> Reports,
    IReadOnlyDictionary<string, byte[]> Pictures
)
{
    internal const int Unreviewed = 0;

    internal static string IdOf(Target target) => $"{target.Type}.{target.Id}";

    internal static Case Open(Content content, DateTimeOffset at) =>
        new(
            IdOf(content.Target),
            content.Target,
            content.AuthorId,
            Priority: Unreviewed,
            OpenedAt: at,
            Reports: [],
            Pictures: new Dictionary<string, byte[]>()
        );

    internal Case WithReport(Report report) => this with { Reports = [.. Reports, report] };

    internal Case WithPicture(string key, byte[] copy)
    {
        var pictures = Pictures.ToDictionary();
        pictures[key] = copy;
        return this with { Pictures = pictures };
    }
}
