namespace Unpopular.Accounts.Sessions;

/// <summary>The session that a sign-in is to start if it succeeds: a browser's, or an API token.</summary>
internal sealed record SessionWish(SessionKind Kind, string Name, TimeSpan Lifetime)
{
    public const int DefaultDays = 30;
    public const int MostDays = 365;

    private const string DefaultTokenName = "API";
    private const int LongestName = 60;

    public static SessionWish DefaultToken { get; } =
        new(SessionKind.Token, DefaultTokenName, TimeSpan.FromDays(DefaultDays));

    private static FieldError DaysOutOfRange =>
        new("expiresInDays", T($"Трябва да е от 1 до {MostDays}.", $"Must be from 1 to {MostDays}."));

    public static SessionWish Device(HttpRequest request) =>
        new(SessionKind.Device, DeviceName.Of(request), Session.DeviceIdleTime);

    public static Result<SessionWish> Token(string? name, int? days)
    {
        var givenName = UserText.Tidy(name);
        var tokenName = givenName.Length > 0 ? givenName : DefaultTokenName;

        var nameError = UserText.CheckLine("name", tokenName, 1, LongestName);
        var daysError = days is < 1 or > MostDays ? DaysOutOfRange : null;
        if (Refusal.Of(nameError, daysError) is { } invalid)
            return invalid;

        return new SessionWish(SessionKind.Token, tokenName, TimeSpan.FromDays(days ?? DefaultDays));
    }
}
