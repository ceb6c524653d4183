namespace Unpopular.Tests.Support;

/// <summary>Sites that many tests share. No test may change what another reads.</summary>
internal static class Sites
{
    public const string Markup = "<script>alert(1)</script> & \"so\" on";

    /// <summary>They stand oldest first, so each place's id here is also its id on the site.</summary>
    public static readonly OldPlace[] SamplePlaces =
    [
        new(1, "Боянски водопад", "42.6297,23.2544")
        {
            City = "София",
            Category = 3,
            Price = 1,
            Access = 4,
            Danger = 2,
            Views = 12,
            Date = "2021-12-31 22:30:00+00",
            Description = "Първи абзац.\r\n\r\nВижте https://example.org/път?a=1&b=2. Край.",
            Photos =
            [
                "https://res.cloudinary.com/demo/image/upload/v1/one.jpg",
                "https://res.cloudinary.com/demo/image/upload/v1/two.jpg",
            ],
        },
        new(2, "Kъщата с ягодите", "42.6953,23.3402,10z/")
        {
            City = "София ",
            Category = 1,
            Price = 1,
            Access = 2,
            Danger = 1,
            Description = "Стара къща далеч от всеки водопад.",
        },
        new(3, "Крепостта Калиакра", "43.3612,28.4656")
        {
            City = "Българево",
            Category = 2,
            Price = 2,
            Access = 3,
            Danger = 3,
            Description = "Скали над морето.",
        },
        new(4, "Дяволският мост", "41.6206,25.1142")
        {
            City = "Ардино",
            Category = 1,
            Price = 1,
            Access = 3,
            Description = "Каменен мост над Арда.",
        },
        new(5, "Чайната на върха", "43.2141,27.9147")
        {
            City = "Варна",
            Category = 5,
            Price = 4,
            Access = 5,
            Danger = 4,
            Description = "До нея има паметници и пещера.",
        },
        new(6, Markup, "42.1354,24.7453")
        {
            City = "<b>Пловдив</b>",
            Category = 4,
            Description = $"{Markup} javascript:alert(1) https://bank.example@evil.example/",
        },
        new(7, "Скритата пещера", "42.7,23.3") { IsVisible = false },
        new(8, "Остров Света Анастасия", "42.4680,27.5530"),
    ];

    private static readonly Lazy<Task<TestSite>> SampleSite = TestRun.Shared(StartSampleAsync);
    private static readonly Lazy<Task<TestSite>> OriginalSite = TestRun.Shared(StartOriginalAsync);
    private static readonly Lazy<Task<TestSite>> MembersSite = TestRun.Shared(() => TestSite.StartAsync());
    private static readonly Lazy<Task<TestSite>> ListeningSite = TestRun.Shared(StartListeningAsync);

    /// <summary>
    /// For tests that change only what belongs to members of their own, and move the clock by seconds at most.
    /// </summary>
    public static Task<TestSite> Members => MembersSite.Value;

    /// <summary>Like <see cref="Members"/>, but on a port, for tests that need a browser or the web server.</summary>
    public static Task<TestSite> Listening => ListeningSite.Value;

    /// <summary>Holds the <see cref="SamplePlaces"/>, for tests that only read.</summary>
    public static Task<TestSite> Sample => SampleSite.Value;

    /// <summary>Holds the original site's real dump, for tests that only read.</summary>
    public static Task<TestSite> Original
    {
        get
        {
            // Without the dump this skips the asking test, which the shared start could not do.
            _ = Files.OriginalDump;
            return OriginalSite.Value;
        }
    }

    /// <summary>Starts a site of the caller's own, with every place of a dump.</summary>
    public static async Task<TestSite> WithAsync(string dump, SiteOptions? options = null)
    {
        var site = await TestSite.StartAsync(options);
        var report = await site.ImportAsync(dump);
        Assert.Empty(report.Skipped);
        return site;
    }

    private static Task<TestSite> StartSampleAsync() => WithAsync(Dump.Of(SamplePlaces));

    private static Task<TestSite> StartOriginalAsync() => WithAsync(File.ReadAllText(Files.OriginalDump));

    private static Task<TestSite> StartListeningAsync() => TestSite.StartAsync(new() { Listens = true });
}
