using Htmx;

namespace Unpopular.SharedKernel.Pages;

public static class Fragments
{
    /// <summary>Tells whether htmx asks for a part of the page. When it restores history it needs the whole.</summary>
    public static bool WantsFragment(this HttpRequest request) =>
        request.IsHtmx(out var htmx) && !htmx!.HistoryRestoreRequest;
}
