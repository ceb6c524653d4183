using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Catalog;

/// <summary>A photo of a place. It is either in our store, or a link that came from the original site.</summary>
public sealed record Photo(string Id, DateTimeOffset AddedAt)
{
    public const int MostOnAPlace = 10;

    private const int LongestCaption = 200;
    private const int LongestCredit = 120;

    // A photo is kept in these widths, the smallest first.
    private static readonly int[] Widths = [480, 800, 1400, 2000];

    internal static readonly PhotoShape Shape = new(Widths);

    public StoredPhoto? Stored { get; init; }

    public string? Link { get; init; }

    /// <summary>
    /// It is null for a photo of the place's own author. One that a merge has brought names the author of its former
    /// place, or has the empty id if that place had none.
    /// </summary>
    public Guid? AuthorId { get; init; }

    public string Caption { get; init; } = "";

    public string Credit { get; init; } = "";

    /// <summary>The address of its largest copy. It is relative for a photo in the data folder.</summary>
    internal string Url => Link ?? UrlAt(Widths[^1]);

    /// <summary>The value for an image's <c>srcset</c>. It is null for a link that comes in one size only.</summary>
    internal string? SourceSet
    {
        get
        {
            var hasOneSize = Stored is null && CloudinaryLinks.At(Link!, Widths[0]) is null;
            if (hasOneSize)
                return null;

            var widths = Stored?.Widths ?? Widths;
            return string.Join(", ", widths.Select(width => $"{UrlAt(width)} {width}w"));
        }
    }

    internal Target Target => new(TargetType.Photo, Id);

    internal static Photo New(StoredPhoto stored, DateTimeOffset now) =>
        new(Guid.NewGuid().ToString("N"), now) { Stored = stored };

    /// <summary>Tells whether <see cref="New"/> could have made this id.</summary>
    internal static bool IsWellFormedId(string id) => Guid.TryParseExact(id, "N", out _);

    internal static IEnumerable<FieldError?> CheckLabels(string caption, string credit) =>
        [CheckLabel("caption", caption, LongestCaption), CheckLabel("credit", credit, LongestCredit)];

    internal string UrlAt(int width)
    {
        if (Stored is not null)
            return Stored.UrlAt(width);

        return CloudinaryLinks.At(Link!, width) ?? Link!;
    }

    /// <summary>Gives the photo with the addresses that its files have while they are hidden.</summary>
    internal Photo Hidden() => this with { Stored = Stored?.Hidden() };

    internal Photo Labelled(string? caption, string? credit) =>
        this with
        {
            Caption = UserText.Tidy(caption),
            Credit = UserText.Tidy(credit),
        };

    internal IEnumerable<FieldError?> LabelErrors() => CheckLabels(Caption, Credit);

    private static FieldError? CheckLabel(string field, string text, int longest) =>
        UserText.CheckLine(field, text, least: 0, most: longest) ?? Profanity.Check(field, text);
}
