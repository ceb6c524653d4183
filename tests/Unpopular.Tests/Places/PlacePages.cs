using System.Globalization;

namespace Unpopular.Tests.Places;

internal static class PlacePages
{
    /// <param name="page">Such as <c>/places/12/stara-cheshma</c>.</param>
    public static long IdOf(string page) => long.Parse(page.Split('/')[2], CultureInfo.InvariantCulture);

    public static Task<Answer> SubmitNewPlaceAsync(this Visitor device, object fields) =>
        device.SubmitAsync("/places/new", "Add the place", fields);

    public static string EditPage(this AddedPlace place) => $"/places/{place.Id}/edit";
}
