using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Fixtures;

/// <summary>
/// A test on <see cref="Sites.Members"/>, with regular members who sign up only once. Tests that run at the same time
/// act as the same people. So a test that changes an account, or reads a member's mail, banners or totals, signs up a
/// member of its own.
/// </summary>
public abstract class SharedSiteTest : IAsyncLifetime
{
    private static readonly Lazy<Task<Regulars>> SignedUp = new(SignUpRegularsAsync);
    private static int _placesAdded;

    private Regulars _regulars;

    private protected TestSite Site => Owner.Site;

    private protected Person Owner => _regulars.Owner.Person;

    private protected Person Stranger => _regulars.Stranger.Person;

    private protected Person Unverified => _regulars.Unverified.Person;

    private protected Person Moderator => _regulars.Moderator.Person;

    private protected Person Admin => _regulars.Admin.Person;

    private protected Visitor OwnerDevice => _regulars.Owner.Device;

    private protected Visitor StrangerDevice => _regulars.Stranger.Device;

    private protected Visitor UnverifiedDevice => _regulars.Unverified.Device;

    private protected Visitor ModeratorDevice => _regulars.Moderator.Device;

    private protected Visitor AdminDevice => _regulars.Admin.Device;

    public async ValueTask InitializeAsync()
    {
        _regulars = await SignedUp.Value;
        await ArrangeAsync();
    }

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    /// <summary>Runs before each test of the class.</summary>
    private protected virtual Task ArrangeAsync() => Task.CompletedTask;

    /// <summary>Adds a place that belongs to <see cref="Owner"/>, unless another member is given.</summary>
    private protected Task<AddedPlace> NewPlaceAsync(Person? owner = null)
    {
        // The same title at the same spot would count as the same place, so each lies over 100 m further east.
        const decimal DegreesApart = 0.0013m;
        var longitude = 25.5m + (Interlocked.Increment(ref _placesAdded) * DegreesApart);

        return (owner ?? Owner).AddPlaceAsync(
            new
            {
                title = "Стара чешма",
                latitude = 42.123456789,
                longitude,
                description = "Студена вода под ореха.",
                price = "free",
            }
        );
    }

    private static async Task<Regulars> SignUpRegularsAsync()
    {
        var site = await Sites.Members;
        return new(
            Owner: await SignInAsync(site.NewMemberAsync()),
            Stranger: await SignInAsync(site.NewMemberAsync()),
            Unverified: await SignInAsync(site.NewUnverifiedAsync()),
            Moderator: await SignInAsync(site.NewMemberAsync(Role.Moderator)),
            Admin: await SignInAsync(site.NewMemberAsync(Role.Admin))
        );
    }

    private static async Task<Regular> SignInAsync(Task<Person> signingUp)
    {
        var person = await signingUp;
        return new(person, await person.SignInAsync());
    }

    private sealed record Regular(Person Person, Visitor Device);

    private sealed record Regulars(
        Regular Owner,
        Regular Stranger,
        Regular Unverified,
        Regular Moderator,
        Regular Admin
    );
}
