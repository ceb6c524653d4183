namespace Unpopular.Tests.Places.Searching;

/// <summary>A site whose few places each show one rule of the search. Tests only read it.</summary>
internal static class SearchSite
{
    public const string NearFall = "Бачковски водопад";
    public const string FurtherFall = "Сливодолското падало";
    public const string FarFall = "Боянски водопад";
    public const string Fortress = "Асенова крепост";

    private const string Places = $"""
        name,lat,lon,description
        {NearFall},41.9420,24.8560,Над манастира.
        {FurtherFall},41.9010,24.8190,Най-високият водопад в планината.
        {FarFall},42.6297,23.2544,На час пеша.
        {Fortress},41.9866,24.8733,Над реката.
        Параклис Св. Илия,43.2000,27.9000,Малък и бял.
        Свети Дух,43.3000,27.8000,Оброк.
        Екопътека Струилица,41.7000,24.3500,Покрай реката.
        Еко пътека Невястата,41.6000,24.6500,Кратка.
        Каменната гръд,43.5000,25.5000,Скала.
        Мъртвият град,43.6000,25.6000,Пусто е.
        Ранени гърди и гръд,43.7000,25.7000,Плоча.
        Изоставената църква,43.3000,26.1000,Без покрив.
        Военни бункери,42.0000,26.5000,Бетон.
        """;

    private static readonly Lazy<Task<TestSite>> Started = TestRun.Shared(() => Sites.WithAsync(Places));

    public static async Task<Visitor> VisitAsync(bool keepsCookies = false)
    {
        var site = await Started.Value;
        return site.NewVisitor(keepsCookies);
    }
}
