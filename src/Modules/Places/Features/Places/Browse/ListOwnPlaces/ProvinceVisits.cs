namespace Unpopular.Places.Browse.ListOwnPlaces;

internal sealed record ProvinceVisits(string Slug, string Name, int Visits);
