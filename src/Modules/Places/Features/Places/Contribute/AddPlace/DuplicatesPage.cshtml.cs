using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Places.Contribute.AddPlace;

/// <summary>
/// The form asks for this whenever its title or its position changes. It needs no sign-in, or one that has ended would
/// throw the writer off the page in the middle of a word.
/// </summary>
[AllowAnonymous]
internal sealed class DuplicatesModel(FindDuplicatesHandler duplicates) : PageModel
{
    public IReadOnlyList<PlaceCard> Cards { get; private set; } = [];

    public async Task OnGetAsync(string? title, string? location, CancellationToken cancellation)
    {
        var found = await duplicates.HandleAsync(new PlaceInput { Title = title, Location = location }, cancellation);

        // A form that is only half filled has no duplicates yet, which is no error.
        Cards = found.IsRefused ? [] : found.Value.Cards;
    }
}
