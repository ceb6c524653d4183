namespace Unpopular.Accounts.UseOpenId;

internal static class OpenIdRefusals
{
    public static Refusal Disconnected =>
        Refusal.Unauthorized(
            T("Тази връзка вече е махната. Влезте отново.", "This connection was removed. Sign in again.")
        );

    public static Refusal AddressIsUnverified =>
        Refusal.Forbidden(
            T(
                "Доставчикът не потвърди имейла ви. Регистрирайте се с парола и го свържете от профила си.",
                "The provider did not vouch for your e-mail address. "
                    + "Sign up with a password, and connect it from your account."
            )
        );

    public static Refusal AddressHasAccount =>
        Refusal.Conflict(
            T(
                "Вече има профил с този имейл. Влезте в него с паролата му и го свържете от настройките.",
                "An account has this e-mail address already. "
                    + "Sign in to it with its password, and connect it in its settings."
            )
        );

    public static Refusal ConnectedElsewhere =>
        Refusal.Conflict(
            T(
                "Този външен вход вече е свързан с друг профил.",
                "This outside sign-in is connected to another account already."
            )
        );
}
