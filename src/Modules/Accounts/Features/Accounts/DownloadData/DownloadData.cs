using System.IO.Compression;
using FastEndpoints;
using Unpopular.Accounts.ManageSessions;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Shared;
using Unpopular.Accounts.UsePasskeys;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.DownloadData;

internal sealed class DownloadDataHandler(IEnumerable<IPersonalData> modules, Caller caller)
{
    /// <summary>Through a temporary file, since photos can make it large and a failure must not send half an archive.</summary>
    public async Task<Download> HandleAsync(CancellationToken cancellation)
    {
        var file = PrivateFiles.Temporary();
        caller.Request.Response.RegisterForDispose(file);
        await using (
            var archive = await ZipArchive.CreateAsync(
                file,
                ZipArchiveMode.Create,
                leaveOpen: true,
                entryNameEncoding: null,
                cancellation
            )
        )
        {
            foreach (var module in modules)
                await module.WriteAsync(caller.SignedIn.Id, archive, cancellation);
        }

        file.Position = 0;
        return new(file, "application/zip", "unpopular-my-data.zip");
    }
}

/// <summary>All but the secrets, which would only help a thief.</summary>
internal sealed class AccountData(
    IQuerySession session,
    ManageSessionsHandler sessions,
    ManagePasskeysHandler passkeys,
    IPhotoStore photos,
    PublicAddress address
) : IPersonalData
{
    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        if (await session.LoadAsync<Account>(memberId, cancellation) is not { } account)
            return;
        var failures = await session
            .Query<FailedSignIn>()
            .Where(failure => failure.AccountId == memberId)
            .ToListAsync(cancellation);

        await archive.AddJsonAsync("account/account.json", AccountJson.Of(account, address), cancellation);
        await archive.AddJsonAsync(
            "account/sessions.json",
            (await sessions.ListAsync(memberId, cancellation)).Items,
            cancellation
        );
        await archive.AddJsonAsync("account/passkeys.json", (await passkeys.ListAsync(account)).Items, cancellation);
        await archive.AddJsonAsync(
            "account/failed-sign-ins.json",
            failures.Select(failure => new { failure.At, failure.Address }),
            cancellation
        );
        if (account.Avatar is not null && await photos.ReadAsync(account.Avatar, cancellation) is { } avatar)
            await archive.AddFileAsync("account/avatar.webp", avatar, cancellation);
    }
}

internal sealed class DownloadDataEndpoint(DownloadDataHandler handler)
    : ApiEndpoint<Download>(
        new(
            Http.GET,
            "/account/export",
            OpenTo.SignedIn,
            new(new("Дава всичките ви данни в един ZIP.", "Gives all your data as one ZIP."))
        )
    )
{
    protected override async Task<Result<Download>> RunAsync(CancellationToken cancellation) =>
        await handler.HandleAsync(cancellation);
}
