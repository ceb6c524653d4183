using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Weather;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.ViewPlace;

[AllowAnonymous]
internal sealed class PlacePageModel(
    IQuerySession session,
    ViewCounter views,
    Caller caller,
    PublicAddress address,
    WeatherSettings weather
) : PageModel
{
    private const int NearbyCount = 4;

    // These two are for the preview that other sites and apps show of a link.
    private const int PreviewTextLength = 200;
    private const int PreviewPhotoWidth = 1200;

    public Place Place { get; private set; } = null!;

    /// <summary>The author's name is null for a former member's place, and for one that no member added.</summary>
    public string? Author { get; private set; }

    public IReadOnlyList<PlaceCard> Nearby { get; private set; } = [];

    public bool CanEdit => Place.IsEditableBy(caller.Member);

    public bool ShowsWeather => weather.IsOn && !Place.IsHidden;

    public ShareLinks ShareLinks => new(Place.Id, Place.Details.Title, address.Of(Place.Path));

    public HtmlString JsonLd => StructuredData.JsonLd(Place, address);

    public PageHead Head
    {
        get
        {
            var teaser = RichText.Teaser(Place.Details.Description, PreviewTextLength);
            return new PageHead(Place.Details.Title)
            {
                Description = teaser.Length > 0 ? teaser : null,
                CanonicalPath = Place.Path,
                ImageUrl = Place.Photos is [var cover, ..] ? address.Of(cover.UrlAt(PreviewPhotoWidth)) : null,
            };
        }
    }

    /// <summary>The place and each of its photos can be reported on their own.</summary>
    public IEnumerable<Reportable> Reportables()
    {
        yield return new Reportable(Place.Target, T("мястото", "the place"));

        foreach (var (index, photo) in Place.Photos.Index())
        {
            var number = index + 1;
            yield return new Reportable(photo.Target, T($"снимка {number}", $"photo {number}"));
        }
    }

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await session.FollowPlaceAsync(id, caller.Member, cancellation);
        if (found.IsRefused)
            return NotFound();

        // A link may have no slug, the slug of an earlier title, or the id of a place that was merged into this one.
        Place = found.Value.AsShown();
        if (Request.Path.Value != Place.Path)
            return LocalRedirectPermanent(Place.Path + Request.QueryString);

        views.Count(Place.Id, caller);
        Author = await session.NameOfAsync(Place.OwnerId, cancellation);
        Nearby = await session.NearestToAsync(Place, NearbyCount, cancellation);
        return Page();
    }
}
