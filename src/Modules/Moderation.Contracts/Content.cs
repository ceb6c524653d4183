using Unpopular.SharedKernel.Photos;

namespace Unpopular.Moderation.Contracts;

/// <summary>Something that can be reported and moderated, as its own module describes it.</summary>
/// <param name="Target">It is in the one spelling that reports are grouped by, whichever was asked for.</param>
/// <param name="Measures">What a moderator can do to it now.</param>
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

    /// <summary>A report keeps a copy of this picture.</summary>
    public StoredPhoto? Picture { get; init; }

    /// <summary>The content's own form, if it has one.</summary>
    public string? EditPath { get; init; }

    /// <summary>The page that merges it into another of its kind, if it can be merged.</summary>
    public string? MergePath { get; init; }

    /// <summary>It is set while the content waits in the bin. For a profile it is about the picture.</summary>
    public Deletion? Deletion { get; init; }

    /// <summary>Gives the content as it is once deleted, when it can only be brought back.</summary>
    public Content InBin(Deletion deletion) =>
        this with
        {
            Deletion = deletion,
            IsHidden = true,
            Measures = [Measure.Restore],
            EditPath = null,
            MergePath = null,
        };
}
