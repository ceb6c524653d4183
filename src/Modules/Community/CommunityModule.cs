using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Administer;
using Unpopular.Community.Comments;
using Unpopular.Community.Discuss;
using Unpopular.Community.GetNotified;
using Unpopular.Community.ImportOriginal;
using Unpopular.Community.Integration;
using Unpopular.Community.KeepLists;
using Unpopular.Community.KeepNotes;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.Community.MarkPlaces;
using Unpopular.Community.Marks;
using Unpopular.Community.Notes;
using Unpopular.Community.Notifications;
using Unpopular.Community.ReadVerses;
using Unpopular.Community.Shared;
using Unpopular.Community.ShowActivity;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Pages;
using Weasel.Postgresql;

namespace Unpopular.Community;

public sealed class CommunityModule : IModule
{
    private const string Name = "community";

    public string Schema => Name;

    public void AddServices(IServiceCollection services, IConfiguration configuration)
    {
        services.ConfigureMarten(ConfigureComments);
        services.ConfigureMarten(ConfigureCollections);
        services.ConfigureMarten(ConfigureNotifications);
        services.ConfigureMarten(ConfigureBookkeeping);

        services.AddSingleton<Notifier>();
        services.AddSingleton<Verses>();
        services.AddHostedService<CommentBinSweeper>();
        services.AddScoped<PublicPlaces>();
        services.AddScoped<DeletedPlaces>();
        services.AddScoped<CommentLock>();
        services.AddScoped<CommentNews>();
        services.AddScoped<ThreadReader>();
        services.AddScoped<MarkStates>();
        services.AddScoped<OwnNotes>();
        services.AddScoped<IOriginalImporter, OriginalActivity>();
        services.AddScoped<IPersonalData, CommunityData>();

        AddMenuItems(services);
        FillSlots(services);
    }

    public void MapRoutes(IEndpointRouteBuilder routes)
    {
        Permalink.Map(routes);
        CollectionLinks.Map(routes);
    }

    private static void AddMenuItems(IServiceCollection services)
    {
        var collections = CollectionLinks.InAccount(MarkKind.Saved);
        services.AddSingleton(new AccountMenuItem(collections, new("Колекции", "Collections")));
        services.AddSingleton(new AccountMenuItem(ListsLink.Path, new("Списъци", "Lists")));
        services.AddSingleton(new AccountMenuItem(NotesModel.Path, new("Бележки", "Notes")));
        services.AddSingleton(new AdminMenuItem(AdminCommentsModel.Path, new("Коментари", "Comments"), Order: 4));
    }

    private static void FillSlots(IServiceCollection services)
    {
        services.FillSlot<NotificationBell>(Slots.Navigation, order: 50);
        services.FillSlot<MemberActivity>(Slots.Profile, order: -20);
        services.FillSlot<MemberActivity>(Slots.MemberCard);

        services.FillSlot<CardMarks>(PlaceSlots.Card);
        services.FillSlot<PageMarks>(PlaceSlots.Actions);
        services.FillSlot<CollectionTabs>(PlaceSlots.AboveCollection);
        services.FillSlot<PlaceNote>(PlaceSlots.Story);
        services.FillSlot<PlaceComments>(PlaceSlots.Story, order: 10);
        services.FillSlot<ReadNote>(PlaceSlots.Kept);
        services.FillSlot<SaveAsList>(PlaceSlots.Found);
        services.FillSlot<VerseBetweenCards>(PlaceSlots.BetweenCards);
    }

    private static void ConfigureComments(StoreOptions options)
    {
        Document<Comment>(options)
            .Duplicate(comment => comment.PlaceId)
            .Duplicate(comment => comment.ParentId)
            .Duplicate(comment => comment.AuthorId)
            .Duplicate(comment => comment.IsInBin);
        Document<Vote>(options)
            .Duplicate(vote => vote.MemberId)
            .Duplicate(vote => vote.CommentId)
            .Duplicate(vote => vote.PlaceId);

        var commentIds = new PostgresqlObjectName(Name, "comment_ids", SchemaUtils.IdentifierUsage.General);
        options.Storage.ExtendedSchemaObjects.Add(new Sequence(commentIds));
    }

    private static void ConfigureCollections(StoreOptions options)
    {
        Document<Mark>(options).Duplicate(mark => mark.MemberId).Duplicate(mark => mark.PlaceId);
        Document<LikeTally>(options);
        Document<NamedList>(options).Duplicate(list => list.OwnerId);
        Document<Note>(options).Duplicate(note => note.MemberId).Duplicate(note => note.PlaceId);
    }

    private static void ConfigureNotifications(StoreOptions options)
    {
        Document<Notification>(options)
            .Duplicate(notification => notification.MemberId)
            .Duplicate(notification => notification.PlaceId);
        Document<MailPreferences>(options);
    }

    private static void ConfigureBookkeeping(StoreOptions options)
    {
        Document<OriginalRow>(options);
        Document<Tombstone>(options);
    }

    /// <summary>Gives the document a table in this module's schema.</summary>
    private static MartenRegistry.DocumentMappingExpression<TDocument> Document<TDocument>(StoreOptions options) =>
        options.Schema.For<TDocument>().DatabaseSchemaName(Name);
}
