using System.Globalization;

namespace Unpopular.SharedKernel.Text;

/// <summary>
/// Every text is written in both languages where it is used, so a missing translation does not compile.
/// </summary>
public static class Language
{
    public const string Bulgarian = "bg";
    public const string English = "en";

    /// <summary>The language of the request, or of the terminal on the command line.</summary>
    public static string CurrentLanguage =>
        CultureInfo.CurrentUICulture.TwoLetterISOLanguageName == Bulgarian ? Bulgarian : English;

    public static string SiteName => T("Непопулярно", "Unpopular");

    public static string T(string bulgarian, string english) => CurrentLanguage == Bulgarian ? bulgarian : english;

    /// <summary>A number with its noun. Both languages have one form for 1 and one for all else.</summary>
    public static string Counted(long count, string one, string many) => $"{Number(count)} {(count == 1 ? one : many)}";

    public static string Number(long value) => value.ToString("N0", CultureInfo.CurrentCulture);

    /// <summary>The <c>lang</c> attribute for people's Bulgarian text on an English page, for screen readers; else null.</summary>
    public static string? LanguageOf(string text) =>
        CurrentLanguage != Bulgarian && text.AsSpan().ContainsAnyInRange('а', 'я') ? Bulgarian : null;

    /// <summary>Speaks another language until the current async method returns.</summary>
    public static void SwitchTo(string language) =>
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(language);
}
