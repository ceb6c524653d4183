using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Catalog;

/// <summary>Either in our store, or a link that came from the original site.</summary>
public sealed record Photo(string Id, DateTimeOffset AddedAt)
{
    public const int MostOnAPlace = 10;

    private static readonly int[] Widths = [480, 800, 1400, 2000];

    internal static readonly PhotoShape Shape = new(Widths);

    public StoredPhoto? Stored { get; init; }

    public string? Link { get; init; }

    /// <summary>Set when it came from a merged place, and empty if that had no author. Otherwise it is its place's author's.</summary>
    public Guid? AuthorId { get; init; }

    public string Caption { get; init; } = "";

    public string Credit { get; init; } = "";

    /// <summary>Relative for a photo in the data folder.</summary>
    internal string Url => Link ?? UrlAt(Widths[^1]);

    internal string? SourceSet =>
        (Stored?.Widths ?? (CloudinaryLinks.At(Link!, 0) is null ? null : Widths)) is { } widths
            ? string.Join(", ", widths.Select(width => $"{UrlAt(width)} {width}w"))
            : null;

    internal string UrlAt(int width) => Stored?.UrlAt(width) ?? CloudinaryLinks.At(Link!, width) ?? Link!;

    internal Target Target => new(TargetType.Photo, Id);

    internal Photo Hidden() => this with { Stored = Stored?.Hidden() };

    internal Photo Labelled(string? caption, string? credit) =>
        this with
        {
            Caption = UserText.Tidy(caption),
            Credit = UserText.Tidy(credit),
        };

    internal IEnumerable<FieldError?> LabelErrors() =>
        [
            UserText.CheckLine("caption", Caption, 0, 200) ?? Profanity.Check("caption", Caption),
            UserText.CheckLine("credit", Credit, 0, 120) ?? Profanity.Check("credit", Credit),
        ];
}
