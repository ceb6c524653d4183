namespace Unpopular.Places.Shared;

/// <summary>
/// A pressed button that moves or removes a photo in the form. Only a browser without scripts posts it, since
/// photo-editor.ts does the same in the page.
/// </summary>
internal sealed record PhotoButton(string Action, string PhotoId)
{
    /// <summary>Reads a button's value, such as <c>cover ID</c>. It gives null when none was pressed.</summary>
    public static PhotoButton? Parse(string value) =>
        value.Split(' ') is [var action, var photoId] ? new PhotoButton(action, photoId) : null;

    public void ApplyTo(List<PhotoChoice> choices)
    {
        var index = choices.FindIndex(choice => choice.Id == PhotoId);
        if (index < 0)
            return;

        var moved = choices[index];
        choices.RemoveAt(index);
        if (Action == "remove")
            return;

        var newIndex = Action switch
        {
            "cover" => 0,
            "earlier" => index - 1,
            _ => index + 1,
        };
        choices.Insert(Math.Clamp(newIndex, 0, choices.Count), moved);
    }
}
