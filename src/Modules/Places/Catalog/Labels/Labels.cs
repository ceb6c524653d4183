namespace Unpopular.Places.Catalog;

/// <summary>Each label makes sense alone, on a card or a chip.</summary>
internal static class Labels
{
    public static string Label(this Category category) =>
        category switch
        {
            Category.Building => T("Сграда", "Building"),
            Category.View => T("Гледка", "View"),
            Category.Nature => T("Природа", "Nature"),
            Category.Art => T("Изкуство", "Art"),
            Category.Venue => T("Заведение", "Venue"),
            _ => T("Друго", "Other"),
        };

    public static string Label(this Price price) =>
        price switch
        {
            Price.Free => T("Безплатно", "Free"),
            Price.Low => T("Ниска цена", "Low price"),
            Price.Medium => T("Средна цена", "Medium price"),
            _ => T("Висока цена", "High price"),
        };

    public static string Label(this Access access) =>
        access switch
        {
            Access.Wheelchair => T("С инвалидна количка", "Wheelchair access"),
            Access.Easy => T("Лесен достъп", "Easy access"),
            Access.Moderate => T("Умерен достъп", "Moderate access"),
            _ => T("Труден достъп", "Hard access"),
        };

    public static string Label(this Danger danger) =>
        danger switch
        {
            Danger.None => T("Безопасно", "No danger"),
            Danger.Low => T("Малка опасност", "Low danger"),
            Danger.Medium => T("Средна опасност", "Medium danger"),
            _ => T("Голяма опасност", "High danger"),
        };

    public static string Label(this PlaceState state) =>
        state switch
        {
            PlaceState.Waiting => T("чака одобрение", "waiting for approval"),
            PlaceState.Hidden => T("скрито", "hidden"),
            _ => T("видимо", "public"),
        };

    public static string Distance(double km)
    {
        // Each limit lies just under a round number, where the finer unit would round up to "1000 m" or "10.0 km".
        if (km >= 9.95)
            return $"{km:N0} {T("км", "km")}";
        if (km >= 0.995)
            return $"{km:0.0} {T("км", "km")}";

        var tensOfMetres = Math.Round(km * 100);
        return $"{tensOfMetres * 10:0} {T("м", "m")}";
    }

    public static string PlaceCount(int count, bool isCapped = false)
    {
        var places = Counted(count, T("място", "place"), T("места", "places"));
        return isCapped ? T("Над ", "Over ") + places : places;
    }
}
