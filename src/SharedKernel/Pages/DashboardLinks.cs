namespace Unpopular.SharedKernel.Pages;

public static class DashboardLinks
{
    private const string PageParameter = "page";

    /// <summary>
    /// Gives a link to this page with one parameter changed. A change of any other than the page's number leads back to
    /// the first page.
    /// </summary>
    public static string With(this HttpRequest request, string parameter, string value)
    {
        var kept = request.Query.Where(pair => pair.Key != parameter && pair.Key != PageParameter);
        var changed = kept.Append(new(parameter, value));
        var notEmpty = changed.Where(pair => pair.Value != "");
        return request.Path + QueryString.Create(notEmpty);
    }
}
