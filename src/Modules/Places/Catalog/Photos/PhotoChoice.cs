namespace Unpopular.Places.Catalog;

/// <summary>A photo as a form lists it.</summary>
internal sealed record PhotoChoice(string Id, string Caption, string Credit)
{
    public static PhotoChoice Of(Photo photo) => new(photo.Id, photo.Caption, photo.Credit);

    /// <summary>
    /// Gives the chosen photos, with the order and the labels of the choices. It leaves out a choice that names none of
    /// the available photos.
    /// </summary>
    public static List<Photo> Pick(IEnumerable<PhotoChoice> choices, IEnumerable<Photo> available)
    {
        var picked = choices.Join(
            available,
            choice => choice.Id,
            photo => photo.Id,
            (choice, photo) => photo.Labelled(choice.Caption, choice.Credit)
        );
        return [.. picked];
    }
}
