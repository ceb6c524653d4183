using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.DeleteAccount;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.DownloadData;

[CredentialAttempt]
internal sealed class DataModel(DownloadDataHandler download, DeleteAccountHandler deletion) : SettingsPage
{
    public async Task<IActionResult> OnGetDownloadAsync(CancellationToken cancellation) =>
        (await download.HandleAsync(cancellation)).ToHttp().ToAction();

    public async Task<IActionResult> OnPostDeleteAsync(DeletionRequest form, CancellationToken cancellation) =>
        Finish(
            await deletion.AskAsync(form, cancellation),
            T(
                "Пратихме ви писмо. Профилът остава, докато не потвърдите от него.",
                "We have sent you a mail. The account stays until you confirm from it."
            )
        );
}
