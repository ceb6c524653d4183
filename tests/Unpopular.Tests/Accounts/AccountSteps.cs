using OtpNet;

namespace Unpopular.Tests.Accounts;

internal static class AccountSteps
{
    public const string NewPassword = "a quite different phrase";

    public static Task<Answer> AskForAccountAsync(this Person person) => person.Api.GetAsync("/api/v1/account");

    public static Task<Answer> UploadAvatarAsync(this Person person, byte[]? file = null) =>
        person.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", file ?? Pictures.Make());

    public static Task<Answer> ChangePasswordAsync(this Person person) =>
        person.Api.PutAsync(
            "/api/v1/account/password",
            new { password = Person.GoodPassword, newPassword = NewPassword }
        );

    public static Task<Answer> SubmitPasswordAsync(this Visitor device, Person person) =>
        device.SubmitAsync("/account/sign-in", "Sign in", new { login = person.Name, password = Person.GoodPassword });

    public static async Task UnlockByMailAsync(this Person person)
    {
        var mail = await person.MailAsync("locked");
        await person
            .Site.Anyone.PostAsync("/api/v1/auth/unlock", new { token = mail.Token() })
            .ExpectAsync(HttpStatusCode.NoContent);
    }

    /// <summary>Gives the authenticator app, whose first code has yet to be confirmed.</summary>
    public static async Task<Totp> BeginTwoStepAsync(this Person person)
    {
        var answer = await person
            .Api.PostAsync("/api/v1/account/two-step", new { password = Person.GoodPassword })
            .ExpectAsync(HttpStatusCode.OK);
        return new(Base32Encoding.ToBytes((string)answer.Json["secret"]));
    }

    public static Task<Answer> ConfirmTwoStepAsync(this Person person, string code) =>
        person.Api.PostAsync("/api/v1/account/two-step/confirm", new { code });

    /// <summary>Turns two-step sign-in on in the stored account, and gives the authenticator app.</summary>
    public static async Task<Totp> StoreTwoStepAsync(this Person person)
    {
        const string Key = "JBSWY3DPEHPK3PXP";
        await person.ChangeStoredAsync(account =>
        {
            account.HasTwoStep = true;
            account.AuthenticatorKey = Key;
        });
        return new(Base32Encoding.ToBytes(Key));
    }
}
