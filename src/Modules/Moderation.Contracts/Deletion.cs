using Unpopular.SharedKernel.Security;

namespace Unpopular.Moderation.Contracts;

/// <summary>Says who put something in the bin, and when.</summary>
public sealed record Deletion(Guid ById, DateTimeOffset At)
{
    public const int DaysInBin = 30;

    public static Deletion Of(MeasureTaken taken) => new(taken.ActorId, taken.At);

    /// <summary>What was deleted before this moment is due to be erased.</summary>
    public static DateTimeOffset OldestKept(TimeProvider clock) => clock.GetUtcNow().AddDays(-DaysInBin);

    public DateTimeOffset KeptUntil() => At.AddDays(DaysInBin);

    /// <summary>An author undoes only their own deletion, even as a moderator. An admin has no one to ask.</summary>
    public bool IsUndoableByAuthor(Member author) => ById == author.Id || author.Role == Role.Admin;
}
