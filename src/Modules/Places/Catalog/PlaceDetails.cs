namespace Unpopular.Places.Catalog;

/// <summary>What a person says about a place, and the rules for it, wherever it comes from.</summary>
public sealed record PlaceDetails(string Title, Position Position)
{
    public string Description { get; init; } = "";

    public string? City { get; init; }

    /// <summary>See <see cref="Outline"/>.</summary>
    public string? Shape { get; init; }

    public Category Category { get; init; } = Category.Other;

    public Price? Price { get; init; }

    public Access? Access { get; init; }

    public Danger? Danger { get; init; }

    internal PlaceDetails Tidied() => this with
    {
        Title = UserText.Normalize(UserText.Tidy(Title)),
        Description = UserText.Normalize(UserText.Tidy(Description)),
        City = UserText.Normalize(UserText.Tidy(City)) is { Length: > 0 } city ? city : null,
    };

    internal List<FieldError> Errors(Region region)
    {
        FieldError?[] errors =
        [
            UserText.CheckLine("title", Title, 2, 120),
            UserText.CheckParagraphs("description", Description, 0, 10_000),
            UserText.CheckLine("city", City ?? "", 0, 80),
            region.Check(Position, "location"),
        ];
        return [.. errors.OfType<FieldError>()];
    }
}

public enum Category { Building, View, Nature, Art, Venue, Other }

public enum Price { Free, Low, Medium, High }

public enum Access { Wheelchair, Easy, Moderate, Hard }

public enum Danger { None, Low, Medium, High }
