using Unpopular.Places.FilterPlaces;

namespace Unpopular.Places.Catalog;

/// <summary>A place's labels and province as one number: a bit for each label's value, and the province above them.</summary>
internal static class Facet
{
    private const int PriceAt = 6;
    private const int AccessAt = 11;
    private const int DangerAt = 16;
    private const int ProvinceAt = 21;

    // The bit after a label's four values stands for "not known".
    private const int Unknown = 4;

    public static int Of(Place place) =>
        (1 << (int)place.Details.Category)
        | (1 << (PriceAt + ((int?)place.Details.Price ?? Unknown)))
        | (1 << (AccessAt + ((int?)place.Details.Access ?? Unknown)))
        | (1 << (DangerAt + ((int?)place.Details.Danger ?? Unknown)))
        | NumberOf(Province.Find(place.Province));

    /// <summary>A place matches when its facet, under the mask, is the value.</summary>
    public static (int Mask, int Value) Wanted(PlaceFilter filter) =>
        (
            Unwanted(filter.Categories, 0, PriceAt)
                | Unwanted(filter.Prices, PriceAt, AccessAt)
                | Unwanted(filter.Accesses, AccessAt, DangerAt)
                | Unwanted(filter.Dangers, DangerAt, ProvinceAt)
                | (filter.Province is null ? 0 : -1 << ProvinceAt),
            NumberOf(filter.Province)
        );

    // Stored, so the order of the provinces' file must never change.
    private static int NumberOf(Province? province) =>
        province is null ? 0 : (Province.All.TakeWhile(other => other != province).Count() + 1) << ProvinceAt;

    private static int Unwanted<TEnum>(IReadOnlyList<TEnum> wanted, int from, int to)
        where TEnum : struct, Enum =>
        wanted.Count == 0
            ? 0
            : wanted.Aggregate((1 << to) - (1 << from), (bits, value) =>
                bits & ~(1 << (from + Convert.ToInt32(value, null)))
            );
}
