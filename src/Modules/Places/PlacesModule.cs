using Marten;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.DrawCover;
using Unpopular.Places.ExploreMap;
using Unpopular.Places.FollowOldLink;
using Unpopular.Places.Import;
using Unpopular.Places.Shared;
using Unpopular.Places.Syndicate;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places;

public sealed class PlacesModule : IModule
{
    public string Schema => PlacesSchema.Name;

    public void AddServices(IServiceCollection services, IConfiguration configuration)
    {
        services.ConfigureMarten(PlacesSchema.Configure);
        services.AddSingleton(Region.Read(configuration));
        services.AddScoped<PlaceImporter>();

        var map = MapSettings.Read(configuration);
        services.AddSingleton(map);
        if (map.TileOrigin is { } tiles)
        {
            services.AddSingleton(new OutsideImages(tiles));
            services.AddSingleton(new OutsideParty(tiles.Split("//")[1], new("IP адреса ви и коя част от картата гледате.", "your IP address, and which part of the map you look at.")));
        }

        services.AddSingleton(new OutsideImages(Photo.CloudinaryOrigin));
        services.AddSingleton(new OutsideParty(new Uri(Photo.CloudinaryOrigin).Host, new("IP адреса ви, когато гледате снимка, която се пази там.", "your IP address, when you look at a photo that is kept there.")));

        services.FillSlot<PlacesNavigation>(Slots.Navigation);
        services.FillSlot<AtomLink>(Slots.Head);
    }

    public void MapRoutes(IEndpointRouteBuilder routes)
    {
        CoverRoute.Map(routes);
        OutlineRoutes.Map(routes);
        OldLinkRoute.Map(routes);
        SitemapRoutes.Map(routes);
        AtomRoute.Map(routes);
    }
}
