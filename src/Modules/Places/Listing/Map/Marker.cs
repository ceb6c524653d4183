namespace Unpopular.Places.Listing;

/// <summary>One place, or a cluster at the mean position of several.</summary>
/// <param name="Place">Null for a cluster.</param>
internal sealed record Marker(double Latitude, double Longitude, int Count, Bounds Bounds, MarkedPlace? Place);
