using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Contracts;
using Unpopular.SharedKernel.Mail;
using Wolverine;
using Wolverine.Persistence.Durability;

namespace Unpopular.Tests.Host;

/// <summary>
/// An upgrade finds messages waiting in the database. The names of their types and queues here are those that the first
/// release stored, and must never be changed.
/// </summary>
public sealed class ReleasedMessagesTests(EmptySite fixture) : IClassFixture<EmptySite>
{
    private TestSite Site => fixture.Site;

    [Fact]
    public async Task A_waiting_mail_is_sent()
    {
        var letter = new Letter(new("Чакащо писмо", "A waiting letter"), [new("Здравейте.", "Hello.")]);
        var mail = new
        {
            To = "waiting@example.org",
            Language = "en",
            Letter = letter,
        };

        await LeaveWaitingAsync("Unpopular.SharedKernel.Mail.SendMail", mail);

        var sent = await Site.Mailbox.WaitAsync(mail.To, "A waiting letter");
        Assert.Contains("Hello.", sent.TextBody);
    }

    [Fact]
    public async Task A_waiting_count_of_likes_is_applied()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();

        await LeaveWaitingAsync(
            "Unpopular.Places.Contracts.LikesCounted",
            new
            {
                PlaceId = place.Id,
                Likes = 4,
                Sequence = 1,
            }
        );

        var read = await place.Owner.Api.JsonAsync(place.Api);
        Assert.Equal(4, (int)read["likes"]!);
    }

    [Fact]
    public async Task A_waiting_change_of_visibility_hides_the_photos()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        var photo = await place.AddPhotoAsync();
        await Site.SqlAsync<int>(
            $"update places.mt_doc_place set data = jsonb_set(data, array['isHidden'], 'true') where id = {place.Id}"
        );

        await LeaveWaitingAsync("Unpopular.Places.Administer.VisibilityChanged", new { PlaceId = place.Id });

        var answer = await Site.Anyone.GetAsync((string)photo["url"]!);
        Assert.Equal(HttpStatusCode.NotFound, answer.Status);
    }

    [Fact]
    public async Task The_erasure_of_an_account_waits_in_the_same_queues_as_ever()
    {
        var deleted = new AccountDeleted(Guid.NewGuid(), KeepsContent: false);

        await Site.InScopeAsync(
            async (IMessageBus bus) =>
            {
                await bus.PublishAsync(deleted);
                return deleted;
            }
        );

        var queues = await Site.SqlAsync<string>(
            """
            select received_at from messages.wolverine_incoming_envelopes
            where message_type = 'Unpopular.Accounts.Contracts.AccountDeleted' and status = 'Handled'
            order by 1
            """
        );
        string[] released =
        [
            "local://unpopular.community.followmodules.communityeventshandler/",
            "local://unpopular.moderation.readlog.measuretakenhandler/",
            "local://unpopular.places.followmembers.membereventshandler/",
        ];
        Assert.Equal(released, queues);
    }

    /// <summary>Stores a message that no node owns, as a stopped one leaves it, and waits for its handling.</summary>
    private async Task LeaveWaitingAsync(string type, object message)
    {
        var envelope = new Envelope
        {
            Id = Guid.NewGuid(),
            MessageType = type,
            Destination = new Uri($"local://{type.ToLowerInvariant()}/"),
            ContentType = "application/json",
            Data = JsonSerializer.SerializeToUtf8Bytes(message, JsonSerializerOptions.Web),
            Status = EnvelopeStatus.Incoming,
        };
        await Site.Services.GetRequiredService<IMessageStore>().Inbox.StoreIncomingAsync(envelope);

        var handled = $"""
            select 1 from messages.wolverine_incoming_envelopes where id = '{envelope.Id}' and status = 'Handled'
            """;
        await TestRun.Eventually(async () => await Site.SqlAsync<int>(handled) is not [], "the message to be handled");
    }
}
