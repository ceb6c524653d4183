namespace Unpopular.Places.Catalog;

internal sealed class PlaceEdit : PlaceInput
{
    private const int LongestNote = 500;

    /// <summary>The version of the place that this change starts from.</summary>
    public int? Version { get; set; }

    /// <summary>Why, for the place's author, in a suggestion or a moderator's edit.</summary>
    public string? Note { get; set; }

    internal FieldError? CheckNote() => UserText.CheckLine("note", UserText.Tidy(Note), least: 0, most: LongestNote);
}
