namespace Unpopular.Places.Catalog;

internal static class PlaceRefusals
{
    public static Refusal Missing => Refusal.NotFound(T("Няма такова място.", "There is no such place."));

    public static Refusal NotYours =>
        Refusal.Forbidden(
            T(
                "Само авторът или модератор може да променя това място. Можете да предложите промяна.",
                "Only its author or a moderator may change this place. You can suggest a change."
            )
        );

    public static Refusal NoVersion =>
        Refusal.Invalid("version", T("Посочете версията, която променяте.", "Give the version that you are changing."));

    public static Refusal Outdated(Place place) =>
        Refusal.Conflict(
            T(
                $"Междувременно мястото е променено и вече е във версия {place.Version}. Нищо не е записано.",
                $"The place has been changed meanwhile, and is now at version {place.Version}. Nothing was saved."
            )
        );
}
