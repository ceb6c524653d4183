using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Unpopular.Host.ShowError;

/// <summary>What a visitor is told about each error status.</summary>
internal static class StatusWords
{
    public static string TitleOf(int status) =>
        status switch
        {
            Status401Unauthorized or Status403Forbidden => T("Оттук не може", "No entry"),
            Status404NotFound => T("Тази пътека не води никъде", "This path leads nowhere"),
            Status405MethodNotAllowed => T("Така не става", "Not this way"),
            Status413PayloadTooLarge => T("Твърде голямо", "Too large"),
            Status429TooManyRequests => T("По-полека", "Slow down"),
            < Status500InternalServerError => T("Не разбрахме заявката", "We did not understand that"),
            Status503ServiceUnavailable => T("Кратка почивка", "A short rest"),
            Status507InsufficientStorage => T("Няма място", "No room"),
            _ => T("Препънахме се", "We stumbled"),
        };

    public static string AdviceFor(int status) =>
        status < Status500InternalServerError ? AdviceOnRequest(status) : AdviceOnOurFault(status);

    private static string AdviceOnRequest(int status) =>
        status switch
        {
            Status401Unauthorized or Status403Forbidden => T(
                "Нямате право на това.",
                "You are not allowed to do this."
            ),
            Status404NotFound => T(
                "На този адрес няма нищо. Може връзката да е сгрешена или мястото да е махнато.",
                "There is nothing at this address. The link may be mistyped, or the place was removed."
            ),
            Status405MethodNotAllowed => T(
                "Този адрес не приема такава заявка.",
                "This address does not take this kind of request."
            ),
            Status413PayloadTooLarge => T(
                "Заявката е по-голяма от позволеното.",
                "The request is larger than is allowed."
            ),
            Status415UnsupportedMediaType => T(
                "Липсва или е грешен Content-Type: очаква се application/json, а за снимки multipart/form-data.",
                "Content-Type is missing or wrong: send application/json, or multipart/form-data for photos."
            ),
            Status429TooManyRequests => T("Опитайте пак след малко.", "Try again in a moment."),
            _ => T("Върнете се, презаредете страницата и опитайте пак.", "Go back, reload the page and try again."),
        };

    private static string AdviceOnOurFault(int status) =>
        status switch
        {
            Status503ServiceUnavailable => T(
                "Сайтът е претоварен или базата му от данни не отговаря. Опитайте пак след минута.",
                "The site is overloaded, or its database is not answering. Try again in a minute."
            ),
            Status507InsufficientStorage => FullDisk.Refusal.Message,
            _ => T(
                "Грешката е при нас и е записана. Опитайте пак след малко.",
                "The fault is ours, and it is logged. Try again in a moment."
            ),
        };
}
