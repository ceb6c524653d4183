namespace Unpopular.Places.Catalog;

/// <summary>A photo as a form lists it.</summary>
internal sealed record PhotoChoice(string Id, string Caption, string Credit)
{
    public static PhotoChoice Of(Photo photo) => new(photo.Id, photo.Caption, photo.Credit);

    /// <summary>Does what a photo's button says, such as <c>cover ID</c>, for a browser without scripts. False when no such button was pressed.</summary>
    public static bool Arrange(List<PhotoChoice> choices, string button)
    {
        if (button.Split(' ') is not [var action, var id])
            return false;
        if (choices.FindIndex(choice => choice.Id == id) is not (>= 0 and var index))
            return true;

        var moved = choices[index];
        choices.RemoveAt(index);
        if (action != "remove")
            choices.Insert(
                Math.Clamp(
                    action switch
                    {
                        "cover" => 0,
                        "earlier" => index - 1,
                        _ => index + 1,
                    },
                    0,
                    choices.Count
                ),
                moved
            );
        return true;
    }
}
