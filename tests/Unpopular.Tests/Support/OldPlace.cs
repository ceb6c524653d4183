namespace Unpopular.Tests.Support;

/// <summary>A row of the original site's table of places, with its numbered choices.</summary>
internal sealed record OldPlace(int Id, string Title, string Location = "42.7,23.3")
{
    private const int OtherCategory = 6;

    public string? Description { get; init; }

    public string? City { get; init; }

    public int Category { get; init; } = OtherCategory;

    public int? Price { get; init; }

    public int? Access { get; init; }

    public int? Danger { get; init; }

    public string Date { get; init; } = "2022-01-25 10:41:36.5+00";

    public int Views { get; init; }

    public bool IsVisible { get; init; } = true;

    public string[] Photos { get; init; } = [];
}
