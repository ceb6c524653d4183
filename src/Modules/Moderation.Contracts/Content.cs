using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Moderation.Contracts;

public enum TargetType
{
    Place,
    Photo,
    Comment,
    Reply,
    Profile,
}

public sealed record Target(TargetType Type, string Id)
{
    /// <summary>Where moderators act on it.</summary>
    public string AdminPath() => $"/admin/content/{Type.ToWireName()}/{Uri.EscapeDataString(Id)}";
}

public enum Measure
{
    Hide,
    Restore,
    Edit,
    Delete,
    RemovePicture,
    Merge,
    Prioritise,
    Dismiss,
    Decide,
    Verify,
    Unlock,
    Suspend,
    Reinstate,
    SetRole,
    Retry,
}

/// <summary>Something that can be reported and moderated, as its own module describes it.</summary>
/// <param name="Measures">What <see cref="IContentSource.ApplyAsync"/> can do to it now.</param>
public sealed record Content(
    Target Target,
    string Title,
    string Text,
    string Path,
    Guid? AuthorId,
    bool IsHidden,
    IReadOnlyList<Measure> Measures
)
{
    public string? PictureUrl { get; init; }

    /// <summary>For a report to keep a copy of.</summary>
    public StoredPhoto? Picture { get; init; }

    /// <summary>For what has a form of its own.</summary>
    public string? EditPath { get; init; }
}

/// <summary>
/// A module's content, for moderation. It is an interface and not a message, so that a measure and its entry in the
/// log are one transaction.
/// </summary>
public interface IContentSource
{
    bool Holds(TargetType type);

    /// <summary>Hidden content too. Its target is in the one spelling that reports are grouped by.</summary>
    Task<Content?> FindAsync(Target target, CancellationToken cancellation);

    /// <summary>Queues the change, for the caller to commit.</summary>
    /// <param name="text">The new text, for an edit.</param>
    Task<Result<Done>> ApplyAsync(Target target, Measure measure, string? text, CancellationToken cancellation);
}

/// <summary>Any page may offer this slot for something on it. Takes a <see cref="Reportable"/>.</summary>
public sealed record Reportable(Target Target, string Label)
{
    public const string Slot = "report";

    /// <summary>On the page of reported content, for measures against its author. Takes the author's <c>Member</c>.</summary>
    public const string AuthorSlot = "report.author";
}
