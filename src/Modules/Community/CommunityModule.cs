using Microsoft.AspNetCore.Builder;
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
        services.ConfigureMarten(ConfigureDocuments);
        services.AddScoped<PublicPlaces>();
        services.AddScoped<MarkStates>();
        services.AddScoped<IOriginalImporter, OriginalActivity>();
        services.AddScoped<IPersonalData, CommunityData>();
        services.AddSingleton(new AdminMenuItem(AdminCommentsModel.Path, new("Коментари", "Comments"), Order: 4));
        services.AddSingleton<Notifier>();
        services.AddSingleton<Verses>();

        services.AddSingleton(new AccountMenuItem("/account/saved", new("Колекции", "Collections")));
        services.AddSingleton(new AccountMenuItem(ListsLink.Path, new("Списъци", "Lists")));
        services.AddSingleton(new AccountMenuItem(NotesModel.Path, new("Бележки", "Notes")));
        services.FillSlot<NotificationBell>(Slots.Navigation, order: 50);
        services.FillSlot<MemberActivity>(Slots.Profile, order: -20).FillSlot<MemberActivity>(Slots.MemberCard);
        services
            .FillSlot<CardMarks>(PlaceSlots.Card)
            .FillSlot<PageMarks>(PlaceSlots.Actions)
            .FillSlot<CollectionTabs>(PlaceSlots.AboveCollection);
        services.FillSlot<PlaceNote>(PlaceSlots.Story).FillSlot<PlaceComments>(PlaceSlots.Story, order: 10);
        services.AddScoped<OwnNotes>().FillSlot<ReadNote>(PlaceSlots.Kept).FillSlot<SaveAsList>(PlaceSlots.Found);
        services.FillSlot<VerseBetweenCards>(PlaceSlots.BetweenCards);
    }

    public void MapRoutes(IEndpointRouteBuilder routes)
    {
        Permalink.Map(routes);
        foreach (var kind in WireName.All<MarkKind>())
            routes
                .MapGet($"/account/{kind}", () => TypedResults.LocalRedirect($"/?collection={kind}"))
                .RequireAuthorization(OpenTo.SignedIn)
                .ExcludeFromDescription();
    }

    private static void ConfigureDocuments(StoreOptions options)
    {
        options
            .Schema.For<Mark>()
            .DatabaseSchemaName(Name)
            .Duplicate(mark => mark.MemberId)
            .Duplicate(mark => mark.PlaceId);
        options.Schema.For<LikeTally>().DatabaseSchemaName(Name);
        options.Schema.For<NamedList>().DatabaseSchemaName(Name).Duplicate(list => list.OwnerId);
        options
            .Schema.For<Comment>()
            .DatabaseSchemaName(Name)
            .Duplicate(comment => comment.PlaceId)
            .Duplicate(comment => comment.ParentId)
            .Duplicate(comment => comment.AuthorId);
        options
            .Schema.For<Vote>()
            .DatabaseSchemaName(Name)
            .Duplicate(vote => vote.MemberId)
            .Duplicate(vote => vote.CommentId)
            .Duplicate(vote => vote.PlaceId);
        options
            .Schema.For<Note>()
            .DatabaseSchemaName(Name)
            .Duplicate(note => note.MemberId)
            .Duplicate(note => note.PlaceId);
        options
            .Schema.For<Notification>()
            .DatabaseSchemaName(Name)
            .Duplicate(notification => notification.MemberId)
            .Duplicate(notification => notification.PlaceId);
        options.Schema.For<OriginalRow>().DatabaseSchemaName(Name);
        options.Schema.For<Tombstone>().DatabaseSchemaName(Name);
        options.Schema.For<MailPreferences>().DatabaseSchemaName(Name);
        options.Storage.ExtendedSchemaObjects.Add(
            new Sequence(new PostgresqlObjectName(Name, "comment_ids", SchemaUtils.IdentifierUsage.General))
        );
    }
}
