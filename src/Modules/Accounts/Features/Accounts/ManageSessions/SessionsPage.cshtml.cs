using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ManageSessions;

[Authorize(OpenTo.SignedIn)]
[CredentialAttempt]
internal sealed class SessionsModel(ManageSessionsHandler handler) : LoadingFormPage
{
    private static readonly int[] OfferedDays = [7, SessionWish.DefaultDays, 90, SessionWish.MostDays];

    public static IEnumerable<(string Value, string Label)> TokenLifetimes =>
        OfferedDays.Select(days => ($"{days}", T($"{days} дни", $"{days} days")));

    public IReadOnlyList<SessionJson> LiveSessions { get; private set; } = [];

    /// <summary>The token that this request made, which is shown only now.</summary>
    public NewToken? Created { get; private set; }

    public async Task<IActionResult> OnPostEndAsync(string? id, CancellationToken cancellation)
    {
        // A refusal is ignored, since a session that is gone already is as good as ended.
        await handler.EndAsync(id, cancellation);
        return Finish<Done>(Done.Value, T("Прекратено.", "Ended."));
    }

    public async Task<IActionResult> OnPostEndOthersAsync(CancellationToken cancellation)
    {
        var result = await handler.EndOthersAsync(cancellation);
        return Finish(result, T("Остана само това устройство.", "Only this device is left."));
    }

    public async Task<IActionResult> OnPostTokenAsync(
        string? name,
        int? expiresInDays,
        string? password,
        CancellationToken cancellation
    )
    {
        var result = await handler.CreateTokenAsync(name, expiresInDays, password, cancellation);
        return Show(result, token => Created = token);
    }

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        var list = await handler.ListAsync(cancellation);
        LiveSessions = list.Items;
    }
}
