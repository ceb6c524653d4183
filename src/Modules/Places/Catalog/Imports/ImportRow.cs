using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;

namespace Unpopular.Places.Catalog;

/// <summary>A place that a file holds.</summary>
/// <param name="Key">Names this place in its source, so that importing it again finds it.</param>
public sealed record ImportRow(int Number, string Key, PlaceSource Source, PlaceDetails Details)
{
    public IReadOnlyList<Photo> Photos { get; init; } = [];

    /// <summary>Null means now.</summary>
    public DateTimeOffset? CreatedAt { get; init; }

    public long Views { get; init; }

    public bool IsHidden { get; init; }

    [JsonIgnore]
    public Member? Owner { get; init; }

    /// <summary>Files share no ids, so a place is known by its owner, title, position and shape.</summary>
    internal static ImportRow OfFile(int number, PlaceDetails details, Member? owner) =>
        new(
            number,
            $"file:{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{owner?.Id} {details.Position} {details.Title}\n{details.Shape}")), 0, 16)}",
            owner is null ? PlaceSource.File : PlaceSource.Member,
            details
        )
        {
            Owner = owner,
        };
}

/// <summary>A row of a file, or why it is skipped.</summary>
internal sealed record FileRow(int Number, Result<ImportRow> Row)
{
    public SkippedRow? Skipped => Row.IsRefused ? new(Number, Row.Refusal.Message) : null;

    public static SkippedRow Repeated(int number) => new(number, T("Повтаря по-ранен ред.", "Repeats an earlier row."));
}

/// <param name="Row">As a spreadsheet shows it. In other files it counts the places from 1.</param>
public sealed record SkippedRow(int Row, string Reason);

public sealed record ImportReport(int Added, int Updated, int Unchanged, IReadOnlyList<SkippedRow> Skipped);
