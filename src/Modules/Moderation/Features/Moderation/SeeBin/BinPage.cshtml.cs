using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.SeeBin;

[Authorize(OpenTo.Moderators)]
internal sealed class BinModel(SeeBinHandler handler) : FormPage
{
    public const string Path = "/admin/bin";

    public Paged<BinEntryJson> Bin { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await handler.HandleAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, bin => Bin = bin);
    }
}
