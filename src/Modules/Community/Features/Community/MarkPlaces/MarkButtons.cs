using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

/// <summary>The buttons that like, save and visit a place.</summary>
/// <param name="IsOnPage">A place's page shows words and a link to lists, where a card has only icons.</param>
internal sealed record MarkButtons(PlaceSummary Place, MarkState State, string ReturnPath, bool IsOnPage)
{
    public const string View = "/Features/Community/MarkPlaces/_MarkButtons.cshtml";

    public string CssClass => IsOnPage ? "marks marks-wide" : "marks";

    public MarkButton[] Buttons =>
        [
            new(MarkKind.Liked, State.Liked, Icon: "heart", T("Харесва ми", "Like")),
            new(MarkKind.Saved, State.Saved, Icon: "bookmark", T("Запази", "Save")),
            new(MarkKind.Visited, State.Visited, Icon: "flag", T("Бях тук", "Been here")),
        ];

    public static async Task<MarkButtons> LoadAsync(HttpContext context, CardModel card, bool isOnPage)
    {
        var states = context.RequestServices.GetRequiredService<MarkStates>();
        var state = await states.OfAsync(card.Place.Id, card.Alongside, context.RequestAborted);
        return new MarkButtons(card.Place, state, card.ReturnPath, isOnPage);
    }

    /// <summary>With an id, a button keeps the focus when htmx replaces it.</summary>
    public string IdOf(MarkButton button, HttpRequest request)
    {
        // A card from the map can be on the same page as the feed's card of that place, and ids must not repeat.
        var suffix = request.Path == "/map/cards" ? "-map" : "";
        return $"{button.Kind.ToWireName()}-{Place.Id}{suffix}";
    }

    /// <summary>No one may like their own place, though they may take such a like back.</summary>
    public bool IsDisabled(MarkButton button, Member viewer) =>
        button.Kind == MarkKind.Liked && !button.IsOn && Place.OwnerId == viewer.Id;
}
