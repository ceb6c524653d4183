using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Moderation.Contracts;

/// <summary>
/// A moderator or an admin has done something. The module that made the change commits this event with it. Moderation
/// then logs it, and tells the author and any reporters.
/// </summary>
/// <param name="Target">It is null for a measure that concerns no content or member.</param>
/// <param name="Subject">What it was done to, in words that outlive it.</param>
/// <param name="AuthorId">Who is to be told why, if anyone.</param>
public sealed record MeasureTaken(
    Guid Id,
    Guid ActorId,
    string ActorName,
    Measure Measure,
    Target? Target,
    string Subject,
    string Reason,
    Guid? AuthorId,
    DateTimeOffset At
)
{
    private const int ShortestReason = 3;
    private const int LongestReason = 1_000;

    /// <summary>Only an admin's measure settles the reports against themselves.</summary>
    public bool IsByAdmin { get; init; }

    /// <param name="isNeeded">A reason is needed for a measure that its author is told of.</param>
    public static FieldError? CheckReason(string? reason, bool isNeeded) =>
        UserText.CheckParagraphs("reason", UserText.Tidy(reason), isNeeded ? ShortestReason : 0, LongestReason);

    public static MeasureTaken By(
        Member actor,
        TimeProvider clock,
        Measure measure,
        Target? target,
        string subject,
        string? reason,
        Guid? authorId = null
    ) =>
        new(
            Guid.CreateVersion7(),
            actor.Id,
            actor.Name,
            measure,
            target,
            subject,
            UserText.Tidy(reason),
            authorId,
            clock.GetUtcNow()
        )
        {
            IsByAdmin = actor.Role == Role.Admin,
        };
}
