namespace Unpopular.Host.Database;

/// <summary>The tables in which Wolverine keeps messages. Its other tables are about the nodes that run now.</summary>
internal static class MessageTables
{
    public const string Inbox = $"{Site.MessageSchema}.wolverine_incoming_envelopes";
    public const string Outbox = $"{Site.MessageSchema}.wolverine_outgoing_envelopes";
    public const string DeadLetters = $"{Site.MessageSchema}.wolverine_dead_letters";
}
