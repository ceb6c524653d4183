using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.Accounts.Contracts;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Mail;
using Wolverine;
using Wolverine.Marten;

namespace Unpopular.Moderation.Alerts;

/// <summary>
/// Mails the admins when something new waits for them. One mail gathers all, and at most one comes an hour.
/// </summary>
internal sealed class AdminAlerts(IServiceScopeFactory scopes, TimeProvider clock, ILogger<AdminAlerts> logger)
    : PeriodicWork(TimeSpan.FromMinutes(1), logger)
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromHours(1);

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var outbox = scope.ServiceProvider.GetRequiredService<IMartenOutbox>();
        var concerns = await scope.ServiceProvider.GetRequiredService<Concerns>().GatherAsync(cancellation);
        var adminIds = await AdminIdsAsync(scope.ServiceProvider.GetRequiredService<IMessageBus>(), cancellation);

        var state = await AlertState.LockAsync(session, cancellation);
        if (state.BackupFailedAt is { } failedAt)
            concerns.Add(Concerns.OfBackup(failedAt));

        var now = clock.GetUtcNow();
        if (concerns.Exists(state.IsNews) && now - state.MailedAt >= QuietTime && adminIds.Count > 0)
        {
            var letter = LetterAbout(concerns, state);
            foreach (var adminId in adminIds)
                await outbox.PublishAsync(new MailMember(adminId, letter));

            session.Store(
                state with
                {
                    MailedAt = now,
                    Told = concerns.ToDictionary(one => one.Name, one => one.Mark),
                }
            );
        }
        else
        {
            ForgetWhatIsDone(concerns, state, session);
        }

        await session.SaveChangesAsync(cancellation);
    }

    // A mark that is a count falls when its things are dealt with, and the next one must be news again.
    private static void ForgetWhatIsDone(List<Concern> concerns, AlertState state, IDocumentSession session)
    {
        var told = concerns.ToDictionary(
            one => one.Name,
            one => Math.Min(one.Mark, state.Told.GetValueOrDefault(one.Name))
        );
        if (told.Any(entry => entry.Value < state.Told.GetValueOrDefault(entry.Key)))
            session.Store(state with { Told = told });
    }

    private static async Task<List<Guid>> AdminIdsAsync(IMessageBus bus, CancellationToken cancellation)
    {
        var staff = await bus.InvokeAsync<FoundMembers>(new GetModerators(), cancellation);
        return [.. staff.Members.Where(member => member.Role == Role.Admin).Select(admin => admin.Id)];
    }

    private static Letter LetterAbout(List<Concern> concerns, AlertState state)
    {
        // What has a page still waits there, while a failed backup is told only once.
        var waiting = concerns.FindAll(concern => concern.Path is null ? state.IsNews(concern) : concern.Mark > 0);
        var path = waiting is [{ Path: { } onlyPath }] ? onlyPath : AdminPaths.Overview;

        var subject = new Phrase("Сайтът има нужда от вас", "The site needs your attention");
        return new Letter(subject, waiting.ConvertAll(concern => concern.Line))
        {
            Button = new LetterButton(new Phrase("Към управлението", "Go to the dashboard"), path),
            Footnote = new Phrase(
                "Пишем ви като на администратор, само когато има нещо ново и най-много веднъж на час.",
                "You get this as an admin, only when something is new, and at most once an hour."
            ),
        };
    }
}
