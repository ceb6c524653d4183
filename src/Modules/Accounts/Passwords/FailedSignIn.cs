namespace Unpopular.Accounts.Passwords;

/// <param name="Address">The IP address from which the wrong password or code came.</param>
public sealed record FailedSignIn(Guid Id, Guid AccountId, string Address, DateTimeOffset At)
{
    public static readonly TimeSpan KeptFor = TimeSpan.FromDays(7);
}
