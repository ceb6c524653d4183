using Marten;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Browse.Discover;
using Unpopular.Places.Browse.DrawCover;
using Unpopular.Places.Browse.ExploreMap;
using Unpopular.Places.Browse.FollowOldLink;
using Unpopular.Places.Browse.KeepOffline;
using Unpopular.Places.Browse.ListOwnPlaces;
using Unpopular.Places.Browse.ViewPlace;
using Unpopular.Places.Contracts;
using Unpopular.Places.Contribute.DeletePlace;
using Unpopular.Places.Contribute.SuggestEdit;
using Unpopular.Places.Exchange.ExportPlaces;
using Unpopular.Places.Exchange.ImportPlaces;
using Unpopular.Places.Exchange.ServeOgc;
using Unpopular.Places.Exchange.Syndicate;
using Unpopular.Places.Integration;
using Unpopular.Places.Shared;
using Unpopular.Places.Weather;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;
using Wolverine.Marten;

namespace Unpopular.Places;

public sealed class PlacesModule : IModule
{
    public string Schema => PlacesSchema.Name;

    public void AddServices(IServiceCollection services, IConfiguration configuration)
    {
        AddCatalog(services, configuration);
        AddListing(services);
        AddWeather(services, configuration);
        AddMap(services, configuration);
        AddSuggestions(services);
        AddExchange(services);
        AddMenus(services);
        FillSlots(services);
    }

    public void MapRoutes(IEndpointRouteBuilder routes)
    {
        CoverRoute.Map(routes);
        MapDataRoutes.Map(routes);
        OutlineRoutes.Map(routes);
        OldLinkRoute.Map(routes);
        SitemapRoutes.Map(routes);
        AtomRoute.Map(routes);
        SurpriseRoute.Map(routes);
        OgcRoutes.Map(routes);
        ExportRoute.Map(routes);
    }

    private static void AddCatalog(IServiceCollection services, IConfiguration configuration)
    {
        services.ConfigureMarten(PlacesSchema.Configure);
        services.AddSingleton(Region.Read(configuration));
        services.AddSingleton(ApprovalSettings.Read(configuration));
        services.AddScoped(provider => new PlaceWriter(
            provider.GetRequiredService<IDocumentSession>(),
            provider.GetRequiredService<IMartenOutbox>()
        ));
        services.AddScoped(provider => new PlaceBin(
            provider.GetRequiredService<IDocumentSession>(),
            provider.GetRequiredService<IMartenOutbox>()
        ));
        services.AddScoped<PlaceChanges>();
        services.AddScoped<NewPlaces>();
        services.AddScoped<OthersAdditions>();
        services.AddScoped<Uploads>();
        services.AddScoped<IFormFileKeeper, UnsentPhotoKeeper>();
        services.AddScoped<IPersonalData, PlacesData>();
        services.AddHostedService<UploadSweeper>();
        services.AddHostedService<PlaceBinSweeper>();
        services.AddSingleton<ViewCounter>();
        services.AddHostedService(provider => provider.GetRequiredService<ViewCounter>());
    }

    private static void AddListing(IServiceCollection services)
    {
        services.ConfigureMarten(ListingSchema.Configure);
        services.AddHostedService<NewSiteStamp>();
        services.AddSingleton<ListingRebuild>();
        services.AddScoped<PlaceLister>();
        services.AddScoped<PlaceScanner>();
        services.AddScoped<FilterReader>();
        services.AddScoped<WaysOut>();
        services.AddScoped<PlaceJsonMaker>();
    }

    private static void AddWeather(IServiceCollection services, IConfiguration configuration)
    {
        var weather = WeatherSettings.Read(configuration);
        services.AddSingleton(weather);
        services.AddSingleton<Forecasts>();
        services.AddSingleton<ICheckup, WeatherCheckup>();
        if (weather.Provider == WeatherProvider.Openweather)
            services.AddSingleton<IWeatherProvider, OpenWeather>();
        else
            services.AddSingleton<IWeatherProvider, OpenMeteo>();
    }

    private static void AddMap(IServiceCollection services, IConfiguration configuration)
    {
        var map = MapSettings.Read(configuration);
        services.AddSingleton(map);
        if (map.TileOrigin is not { } origin)
            return;

        var host = origin.Split("//")[1];
        var whatItLearns = new Phrase(
            "IP адреса ви и коя част от картата гледате.",
            "your IP address, and which part of the map you look at."
        );
        services.AddSingleton(new OutsideImages(origin));
        services.AddSingleton(new OutsideParty(host, whatItLearns));
    }

    private static void AddSuggestions(IServiceCollection services)
    {
        services.AddScoped<SuggestionJsonMaker>();
        services.AddScoped<SuggestionRowMaker>();
    }

    private static void AddExchange(IServiceCollection services)
    {
        services.AddScoped<PlaceImporter>();
        services.AddScoped<PlaceExporter>();
        services.AddScoped<IOriginalImporter, OriginalSuggestions>();
        services.AddSingleton<ImportLimit>();
        services.AddSingleton<FeatureText>();
        services.AddSingleton<OgcSite>();
    }

    private static void AddMenus(IServiceCollection services)
    {
        services.AddSingleton(new AdminMenuItem(PagePaths.AdminPlaces, new("Места", "Places"), Order: 2));
        services.AddSingleton(
            new AdminMenuItem(PagePaths.AdminSuggestions, new("Предложения", "Suggestions"), Order: 3)
        );
        services.AddSingleton(new AccountMenuItem(PagePaths.OwnPlaces, new("Моите места", "My places")));
        services.AddSingleton(new AccountMenuItem(PagePaths.Import, new("Места от файл", "Places from a file")));
        services.AddSingleton(new AccountMenuItem(PagePaths.OwnSuggestions, new("Предложения", "Suggestions")));
        services.AddSingleton(new AccountMenuItem(PagePaths.OwnBin, new("Кошче", "Bin")));
    }

    private static void FillSlots(IServiceCollection services)
    {
        services.FillSlot<ProfileProvinces>(Slots.Profile, order: -10);
        services.FillSlot<ProfilePlaces>(Slots.Profile);
        services.FillSlot<CollectionMap>(PlaceSlots.CollectionMap);
        services.FillSlot<KeepOfflineButton>(PlaceSlots.KeepOffline);
        services.FillSlot<KeepOfflineButton>(PlaceSlots.AboveCollection, order: 10);
        services.FillSlot<PlacesNavigation>(Slots.Navigation);
        services.FillSlot<AtomLink>(Slots.Head);
        services.FillSlot<WhatOthersAdded>(Reportable.DeletionSlot);
    }
}
