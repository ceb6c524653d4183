namespace Unpopular.Accounts.UseTwoStep;

/// <param name="Secret">In base32, for typing into an authenticator app.</param>
/// <param name="Uri">The same as an otpauth address, for a QR code.</param>
internal sealed record AuthenticatorKey(string Secret, string Uri)
{
    public static AuthenticatorKey Of(string secret, string username)
    {
        var label = $"Unpopular:{System.Uri.EscapeDataString(username)}";
        return new AuthenticatorKey(secret, $"otpauth://totp/{label}?secret={secret}&issuer=Unpopular");
    }
}
