using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ManageSessions;

[CredentialAttempt]
internal sealed class SessionsModel(ManageSessionsHandler handler) : SettingsPage
{
    public NewToken? Created { get; private set; }

    public Task<SessionList> ListAsync() => handler.ListAsync(Member.Of(User)!.Id, HttpContext.RequestAborted);

    public async Task<IActionResult> OnPostEndAsync(string? id, CancellationToken cancellation)
    {
        // One that is gone already is as good as ended.
        await handler.EndAsync(id, cancellation);
        return Finish<Done>(Done.Value, T("Прекратено.", "Ended."));
    }

    public async Task<IActionResult> OnPostEndOthersAsync(CancellationToken cancellation) =>
        Finish(
            await handler.EndOthersAsync(cancellation),
            T("Остана само това устройство.", "Only this device is left.")
        );

    public async Task<IActionResult> OnPostTokenAsync(
        string? name,
        int? expiresInDays,
        string? password,
        CancellationToken cancellation
    ) => Show(await handler.CreateTokenAsync(name, expiresInDays, password, cancellation), token => Created = token);
}
