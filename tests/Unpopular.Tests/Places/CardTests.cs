using Marten;
using Unpopular.Places.Catalog;
using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places;

public sealed class CardTests
{
    [Fact]
    public async Task A_card_holds_what_the_whole_place_says()
    {
        var site = await Sites.Sample;
        var place = await site.InScopeAsync((IQuerySession session) => session.LoadAsync<Place>(1L));

        var cards = await site.InScopeAsync((IQuerySession session) => session.LoadCardsAsync([1], default));

        var details = place!.Details;
        var expected = new PlaceCard(place.Id, details.Title, details.Position, details.Category)
        {
            City = details.City,
            Province = place.Province,
            Opening = details.Description,
            Cover = place.Photos[0],
            CreatedAt = place.CreatedAt,
            ChangedAt = place.LastChange.At,
        };
        Assert.Equal([expected], cards);
    }

    [Fact]
    public async Task Cards_keep_their_order_without_the_hidden_and_the_missing()
    {
        const long Hidden = 7;
        const long Missing = 999;
        var site = await Sites.Sample;

        var cards = await site.InScopeAsync(
            (IQuerySession session) => session.LoadCardsAsync([3, Hidden, 1, Missing, 2], default)
        );

        Assert.Equal([3, 1, 2], cards.Select(card => card.Id));
    }

    // The shape is made unreadable, so any page that loaded the whole place would fail.
    [Fact]
    public async Task No_list_loads_a_whole_place()
    {
        await using var site = await Sites.WithAsync(Dump.Of(Sites.SamplePlaces));
        await site.SqlAsync<int>(
            """update places.mt_doc_place set data = jsonb_set(data, '{details,shape}', '[]') where id = 1"""
        );
        string[] lists =
        [
            "/",
            "/?q=vodopad",
            "/provinces/sofia-city",
            "/weekend?near=42.63,23.25",
            "/map/cards?bbox=23,42,24,43",
            "/feed.atom",
            "/places/2/kashtata-s-yagodite",
        ];

        foreach (var path in lists)
        {
            Assert.Contains("boyanski-vodopad", await site.Anyone.TextAsync(path));
        }

        await Assert.ThrowsAnyAsync<Exception>(() =>
            site.InScopeAsync((IQuerySession session) => session.LoadAsync<Place>(1L))
        );
    }
}
