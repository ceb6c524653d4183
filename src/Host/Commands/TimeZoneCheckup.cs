using Unpopular.SharedKernel;

namespace Unpopular.Host.Commands;

internal sealed class TimeZoneCheckup(SiteSettings site, IConfiguration configuration) : ICheckup
{
    public string Name => "Time zone";

    public string Advice => "Install the system's time zones, which are the package tzdata on most systems.";

    public Task<string> RunAsync(CancellationToken cancellation)
    {
        if (SiteSettings.LacksTimeZone(configuration))
        {
            throw new TimeZoneNotFoundException(
                $"This system does not know {SiteSettings.ZoneOfBulgaria}, so all times are shown in UTC."
            );
        }

        return Task.FromResult($"Times are shown in {site.TimeZone.Id}.");
    }
}
