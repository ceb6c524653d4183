using JasperFx.CodeGeneration;
using Npgsql;
using Unpopular.Host.Database;
using Unpopular.SharedKernel;
using Wolverine;
using Wolverine.ErrorHandling;

namespace Unpopular.Host;

/// <summary>Sets up Wolverine, which carries the messages between modules.</summary>
internal static class Messaging
{
    public static void Configure(WolverineOptions options)
    {
        FindHandlers(options);
        options.AcceptFormerNames();
        StoreMessages(options);
        RunAsNodeOfCluster(options.Durability);
        RetryWhileDatabaseIsDown(options);
    }

    private static void FindHandlers(WolverineOptions options)
    {
        options.ApplicationAssembly = typeof(Site).Assembly;
        options.Discovery.IncludeAssembly(typeof(IModule).Assembly);
        foreach (var module in Site.Modules)
            options.Discovery.IncludeAssembly(module.GetType().Assembly);

        // "./run codegen" writes the glue ahead, which spares every start the compiler's seconds and its memory.
        options.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
    }

    private static void StoreMessages(WolverineOptions options)
    {
        options.Policies.AutoApplyTransactions();
        options.Policies.UseDurableLocalQueues();

        // Each handler of an event gets its own copy and its own transaction, so that it fails or succeeds alone.
        options.MultipleHandlerBehavior = MultipleHandlerBehavior.Separated;
        options.Durability.MessageIdentity = MessageIdentity.IdAndDestination;

        // Which of them expire, and when, is for DeadLetterSweeper to say.
        options.Durability.DeadLetterQueueExpirationEnabled = true;
        options.Durability.DeadLetterQueueExpiration = DeadLetterSweeper.ForGood;
    }

    // Every process is a node, so a second server or a command needs no setting and takes no one's messages.
    private static void RunAsNodeOfCluster(DurabilitySettings durability)
    {
        durability.Mode = DurabilityMode.Balanced;
        durability.NodeAssignmentHealthCheckTracingEnabled = false;

        // Wolverine's own timings would leave a killed node's messages waiting for over a minute.
        durability.StaleNodeTimeout = TimeSpan.FromSeconds(12);
        durability.FirstHealthCheckExecution = TimeSpan.FromSeconds(1);
        durability.HealthCheckPollingTime = TimeSpan.FromSeconds(2);
        durability.ScheduledJobPollingTime = TimeSpan.FromSeconds(2);
        durability.OrphanedMessageSweepPollingTime = TimeSpan.FromSeconds(2);
        durability.CheckAssignmentPeriod = TimeSpan.FromSeconds(5);
    }

    private static void RetryWhileDatabaseIsDown(WolverineOptions options) =>
        options
            .OnException<NpgsqlException>(fault => fault.IsTransient)
            .RetryWithCooldown(TimeSpan.FromMilliseconds(100), TimeSpan.FromMilliseconds(500))
            .Then.ScheduleRetryIndefinitely(TimeSpan.FromSeconds(10));
}
