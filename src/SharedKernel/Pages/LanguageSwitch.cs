using Unpopular.SharedKernel.Forms;

namespace Unpopular.SharedKernel.Pages;

/// <summary><c>?lang=en</c> on any address chooses the language, and a cookie of the same name remembers it.</summary>
public static class LanguageSwitch
{
    public const string Key = "lang";

    public static string OtherLanguage => T(English, Bulgarian);

    /// <summary>The link is only a query, since on an error page the request's path is not the visitor's.</summary>
    public static string LinkToOtherLanguage(HttpRequest request)
    {
        var otherParameters = QueryString.Create(
            request.Query.Where(parameter => parameter.Key is not (Key or WriterTokens.Parameter))
        );
        return otherParameters.Add(Key, OtherLanguage).ToString();
    }
}
