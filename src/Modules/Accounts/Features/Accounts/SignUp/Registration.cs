namespace Unpopular.Accounts.SignUp;

/// <param name="Captcha">hCaptcha's response, on a site that uses it.</param>
internal sealed record Registration(string? Username, string? Email, string? Password, string? Captcha);
