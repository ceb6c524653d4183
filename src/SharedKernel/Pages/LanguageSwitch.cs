namespace Unpopular.SharedKernel.Pages;

/// <summary><c>?lang=en</c> on any address chooses the language, and a cookie of the same name remembers it.</summary>
public static class LanguageSwitch
{
    public const string Key = "lang";

    public static string OtherLanguage => T(English, Bulgarian);

    /// <summary>This page in the other language, relative to itself, so that it also holds on an error page.</summary>
    public static string LinkToOtherLanguage(HttpRequest request) =>
        QueryString.Create(request.Query.Where(pair => pair.Key != Key)).Add(Key, OtherLanguage).ToString();
}
