using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Identity;
using Unpopular.Accounts.SetUp;
using Unpopular.Places.Catalog;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Benchmark;

/// <summary>Adds the benchmark's members. Only <see cref="Reader"/> can sign in.</summary>
internal static class SeedMembers
{
    public const string Reader = "reader";
    public const string Password = "a long walk by the river";

    private const int Count = 2_000;

    /// <summary>Gives the members' ids.</summary>
    public static async Task<List<Guid>> AddAsync(IServiceProvider services, DateTimeOffset joinedAt)
    {
        var setUp = services.GetRequiredService<AccountSetUp>();
        var added = await setUp.AddAsync(Reader, "reader@example.org", Password, Role.Member, CancellationToken.None);
        var reader = added.Value!;

        var store = services.GetRequiredService<IDocumentStore>();
        var others = Enumerable.Range(1, Count - 1).Select(number => NewAccount(number, joinedAt)).ToList();
        await store.BulkInsertAsync(others);

        var contributors = others.Select(account => new Contributor(account.Id, account.Username, joinedAt)).ToList();
        contributors.Add(new Contributor(reader.Id, reader.Name, joinedAt));
        await store.BulkInsertAsync(contributors);

        return [.. others.Select(account => account.Id), reader.Id];
    }

    private static Account NewAccount(int number, DateTimeOffset joinedAt) =>
        new()
        {
            Username = $"member{number}",
            NameKey = $"{number}",
            Email = $"{number}@example.org",
            EmailKey = $"{number}@example.org",
            Language = "bg",
            IsVerified = true,
            JoinedAt = joinedAt,
        };
}
