using System.Collections.Concurrent;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Identity;

namespace Unpopular.Tests.Support;

/// <summary>
/// Hashing is slow on purpose, and nearly every member in the tests signs in with <see cref="Person.GoodPassword"/>.
/// This remembers the hashes that the site's hasher made of that password, and accepts it for them without hashing
/// again. Everything else goes to the site's hasher.
/// </summary>
internal sealed class RememberingHasher(IPasswordHasher<Account> real) : IPasswordHasher<Account>
{
    private readonly ConcurrentQueue<string> _goodHashes = new();

    public static void AddTo(IServiceCollection services)
    {
        var registered = services.Single(service => service.ServiceType == typeof(IPasswordHasher<Account>));
        var real = (IPasswordHasher<Account>)Activator.CreateInstance(registered.ImplementationType!)!;

        services.AddSingleton<IPasswordHasher<Account>>(new RememberingHasher(real));
    }

    public string HashPassword(Account user, string password)
    {
        var hash = real.HashPassword(user, password);
        if (password == Person.GoodPassword)
            _goodHashes.Enqueue(hash);

        return hash;
    }

    public PasswordVerificationResult VerifyHashedPassword(Account user, string hashedPassword, string providedPassword)
    {
        if (providedPassword == Person.GoodPassword && _goodHashes.Contains(hashedPassword))
            return PasswordVerificationResult.Success;

        return real.VerifyHashedPassword(user, hashedPassword, providedPassword);
    }
}
