using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.TwoStep;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.UseOpenId;

internal sealed class OpenIdHandler(
    IDocumentSession session,
    SecurityNotices notices,
    NewAccounts accounts,
    SessionKeeper sessions,
    SecondStep secondStep,
    PasswordConfirmation confirmation
)
{
    private static readonly Letter ConnectedNotice = new(
        new Phrase("Свързан е външен вход", "An outside sign-in was connected"),
        [
            new Phrase(
                "В профила ви вече се влиза и през външен доставчик.",
                "Your account can now also be entered through an outside provider."
            ),
        ]
    );

    public Task<Account?> FindAsync(OpenIdProof proof, CancellationToken cancellation) =>
        session.Query<Account>().FirstOrDefaultAsync(account => account.OpenIdKey == proof.Key, cancellation);

    /// <summary>The provider stands in for the password alone, so two-step sign-in still asks for its code.</summary>
    public async Task<Result<NewToken>> SignInAsync(
        OpenIdProof proof,
        string? code,
        SessionWish wish,
        CancellationToken cancellation
    )
    {
        var found = await FindAsync(proof, cancellation);
        if (found is null)
            return OpenIdRefusals.Disconnected;

        // The connection may have been removed while this request waited for the lock.
        var account = await session.LockAccountAsync(found.Id, cancellation);
        if (account is null || account.OpenIdKey != proof.Key)
            return OpenIdRefusals.Disconnected;

        if (account.HasTwoStep)
        {
            if (await CheckCodeAsync(account, code) is { } refusal)
                return refusal;
        }

        var started = sessions.Start(account, wish);
        return await session.CommitAsync(started, cancellation);
    }

    public async Task<Result<NewToken>> SignUpAsync(
        OpenIdProof proof,
        string? username,
        SessionWish wish,
        CancellationToken cancellation
    )
    {
        if (proof.VerifiedEmail is not { } email)
            return OpenIdRefusals.AddressIsUnverified;

        // No one knows this password. The owner can replace it through "Forgotten password".
        var password = Secrets.New() + Secrets.New();
        var added = await accounts.AddAsync(username, email, password, Role.Member, isVerified: true, cancellation);
        if (added.IsRefused)
            return IsAboutTakenAddress(added.Refusal) ? OpenIdRefusals.AddressHasAccount : added.Refusal;

        var account = added.Value;
        if (await LinkAsync(account, proof, cancellation) is { } taken)
            return taken;

        var started = sessions.Start(account, wish);
        return await session.CommitAsync(started, cancellation);
    }

    public async Task<Result<Done>> ConnectAsync(OpenIdProof proof, string? password, CancellationToken cancellation)
    {
        var confirmed = await confirmation.ConfirmAsync(password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        await notices.SendAsync(account, ConnectedNotice, cancellation);
        if (await LinkAsync(account, proof, cancellation) is { } taken)
            return taken;

        return await session.CommitAsync(cancellation);
    }

    /// <summary>Asks for the password, which also shows that the member still has a way in.</summary>
    public async Task<Result<Done>> DisconnectAsync(string? password, CancellationToken cancellation)
    {
        var confirmed = await confirmation.ConfirmAsync(password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        account.OpenIdKey = null;
        session.Store(account);
        return await session.CommitAsync(cancellation);
    }

    private static bool IsAboutTakenAddress(Refusal refusal) =>
        refusal.Status == StatusCodes.Status409Conflict && refusal.Errors.Any(error => error.Field == "email");

    private async Task<Refusal?> CheckCodeAsync(Account account, string? code)
    {
        if (secondStep.CheckWait(account) is { } tooSoon)
            return tooSoon;

        var isRight = await secondStep.AcceptsAsync(account, code ?? "");
        session.Store(account);
        if (isRight)
            return null;

        // This cannot be cancelled, or hanging up would make a guess free.
        await session.SaveChangesAsync(CancellationToken.None);
        return Refusal.Invalid(SecondStep.WrongCode);
    }

    /// <summary>Queues the connection, unless another account has it already.</summary>
    private async Task<Refusal?> LinkAsync(Account account, OpenIdProof proof, CancellationToken cancellation)
    {
        await session.LockAsync($"accounts.openid.{proof.Key}", cancellation);
        var holder = await FindAsync(proof, cancellation);
        if (holder is not null && holder.Id != account.Id)
            return OpenIdRefusals.ConnectedElsewhere;

        account.OpenIdKey = proof.Key;
        session.Store(account);
        return null;
    }
}
