namespace Unpopular.Accounts.ResetPassword;

/// <param name="Login">The username or the e-mail address.</param>
/// <param name="Captcha">hCaptcha's response, on a site that uses it.</param>
internal sealed record ForgottenPassword(string? Login, string? Captcha);
