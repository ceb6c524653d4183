using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Places.Browse.SuggestTowns;

/// <summary>Gives the towns that have places and begin like what is typed in the town filter.</summary>
[AllowAnonymous]
internal sealed class SuggestTownsModel(IQuerySession session) : PageModel
{
    private const int MostSuggestions = 40;

    public IEnumerable<string> Towns { get; private set; } = [];

    public async Task OnGetAsync(CancellationToken cancellation)
    {
        var typed = new QueryReader(Request.Query).Text("city") ?? "";
        Towns = await session.TownsBeginningWithAsync(typed, MostSuggestions, cancellation);
    }
}
