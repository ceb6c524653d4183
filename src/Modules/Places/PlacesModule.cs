using Marten;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Administer;
using Unpopular.Places.CheckWeather;
using Unpopular.Places.Contracts;
using Unpopular.Places.CountViews;
using Unpopular.Places.Discover;
using Unpopular.Places.DrawCover;
using Unpopular.Places.ExploreMap;
using Unpopular.Places.ExportPlaces;
using Unpopular.Places.FilterPlaces;
using Unpopular.Places.FollowMembers;
using Unpopular.Places.FollowOldLink;
using Unpopular.Places.Import;
using Unpopular.Places.Import.Original;
using Unpopular.Places.KeepOffline;
using Unpopular.Places.ListOwnPlaces;
using Unpopular.Places.ManagePhotos;
using Unpopular.Places.PreviewImport;
using Unpopular.Places.ServeModules;
using Unpopular.Places.ServeOgc;
using Unpopular.Places.Shared;
using Unpopular.Places.StoreFeatures;
using Unpopular.Places.Syndicate;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Original;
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
        services.AddSingleton(ApprovalSettings.Read(configuration));
        services.AddSingleton(new AdminMenuItem(AdminPlacesModel.Path, new("Места", "Places"), Order: 2));
        services.AddSingleton(new AdminMenuItem("/admin/suggestions", new("Предложения", "Suggestions"), Order: 3));
        services.AddScoped<FilterReader>();
        services.AddScoped<PlaceChanges>();
        services.AddScoped<NewPlaces>();
        services.AddScoped<PlaceScanner>();
        services.AddScoped<PlaceImporter>().AddScoped<PlaceExporter>();
        services.AddSingleton<ImportLimit>().AddScoped<IOriginalImporter, OriginalSuggestions>();
        services.AddSingleton<FeatureText>().AddSingleton<OgcSite>();
        services.AddScoped<PlaceJsonMaker>();
        services.AddScoped<Uploads>();
        services.AddScoped<IPersonalData, PlacesData>();
        services.AddHostedService<UploadSweeper>();
        services.AddSingleton<ViewCounter>().AddHostedService(provider => provider.GetRequiredService<ViewCounter>());

        var weather = WeatherSettings.Read(configuration);
        services.AddSingleton(weather).AddSingleton<Forecasts>().AddSingleton<ICheckup, WeatherCheckup>();
        services.AddSingleton(
            typeof(IWeatherProvider),
            weather.Provider == WeatherProvider.Openweather ? typeof(OpenWeather) : typeof(OpenMeteo)
        );

        var map = MapSettings.Read(configuration);
        services.AddSingleton(map);
        if (map.TileOrigin is { } tiles)
        {
            services.AddSingleton(new OutsideImages(tiles));
            services.AddSingleton(
                new OutsideParty(
                    tiles.Split("//")[1],
                    new(
                        "IP адреса ви и коя част от картата гледате.",
                        "your IP address, and which part of the map you look at."
                    )
                )
            );
        }

        services.AddSingleton(new AccountMenuItem(OwnPlacesModel.Path, new("Моите места", "My places")));
        services.AddSingleton(new AccountMenuItem(ImportPageModel.Path, new("Места от файл", "Places from a file")));
        services.AddSingleton(new AccountMenuItem("/account/suggestions", new("Предложения", "Suggestions")));
        services.FillSlot<ProfileProvinces>(Slots.Profile, order: -10).FillSlot<ProfilePlaces>(Slots.Profile);
        services.FillSlot<CollectionMap>(PlaceSlots.CollectionMap);
        services
            .FillSlot<KeepOfflineButton>(PlaceSlots.KeepOffline)
            .FillSlot<KeepOfflineButton>(PlaceSlots.AboveCollection, order: 10);
        services.FillSlot<PlacesNavigation>(Slots.Navigation);
        services.FillSlot<AtomLink>(Slots.Head);
    }

    public void MapRoutes(IEndpointRouteBuilder routes)
    {
        CoverRoute.Map(routes);
        MapDataRoutes.Map(routes);
        OutlineRoutes.Map(routes);
        OldLinkRoute.Map(routes);
        SitemapRoutes.Map(routes);
        AtomRoute.Map(routes);
        Discovery.Map(routes);
        OgcRoutes.Map(routes);
        ExportPlacesHandler.Map(routes);
    }
}
