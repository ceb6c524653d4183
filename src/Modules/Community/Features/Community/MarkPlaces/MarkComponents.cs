using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

/// <param name="IsOnPage">With words and the link to lists, where a card has only icons.</param>
internal sealed record MarkButtons(PlaceSummary Place, MarkState State, string ReturnPath, bool IsOnPage)
{
    public const string View = "/Features/Community/MarkPlaces/_MarkButtons.cshtml";

    public static async Task<MarkButtons> LoadAsync(HttpContext context, CardModel card, bool isOnPage) =>
        new(
            card.Place,
            await context
                .RequestServices.GetRequiredService<MarkStates>()
                .OfAsync(card.Place.Id, card.Alongside, context.RequestAborted),
            card.ReturnPath,
            isOnPage
        );
}

public sealed class CardMarks : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(CardModel model) =>
        View(MarkButtons.View, await MarkButtons.LoadAsync(HttpContext, model, isOnPage: false));
}

public sealed class PageMarks : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(PlaceSummary model) =>
        View(MarkButtons.View, await MarkButtons.LoadAsync(HttpContext, new(model, [], model.Path), isOnPage: true));
}

public sealed class CollectionTabs : ViewComponent
{
    public IViewComponentResult Invoke(string model) =>
        WireName.Parse<MarkKind>(model) is { } kind
            ? View("/Features/Community/MarkPlaces/_CollectionTabs.cshtml", kind)
            : Content("");
}
