namespace Unpopular.Moderation.Contracts;

/// <summary>Something on a page that a member can report.</summary>
public sealed record Reportable(Target Target, string Label)
{
    /// <summary>Any page may offer this slot. It takes a <see cref="Reportable"/>, and shows the link.</summary>
    public const string Slot = "report";

    /// <summary>The slot for measures against the author of reported content. It takes their <c>Member</c>.</summary>
    public const string AuthorSlot = "report.author";

    /// <summary>
    /// The slot that says what a deletion takes with it. It takes the <see cref="Contracts.Target"/>.
    /// </summary>
    public const string DeletionSlot = "report.deletion";
}
