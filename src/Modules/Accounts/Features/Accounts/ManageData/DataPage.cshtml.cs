using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.ManageData;

[Authorize(OpenTo.SignedIn)]
[CredentialAttempt]
internal sealed class DataModel(DownloadDataHandler download, DeleteAccountHandler deletion) : FormPage
{
    public async Task<IActionResult> OnGetDownloadAsync(CancellationToken cancellation)
    {
        var archive = await download.HandleAsync(cancellation);
        return archive.ToHttp().ToAction();
    }

    public async Task<IActionResult> OnPostDeleteAsync(DeletionRequest form, CancellationToken cancellation)
    {
        var result = await deletion.AskAsync(form, cancellation);
        var message = T(
            "Пратихме ви писмо. Профилът остава, докато не потвърдите от него.",
            "We have sent you a mail. The account stays until you confirm from it."
        );
        return Finish(result, message);
    }
}
