namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>Says where a way passes a place.</summary>
/// <param name="AlongKm">The distance from the way's start to where it passes nearest.</param>
/// <param name="AsideKm">The distance from there to the place.</param>
internal readonly record struct Passing(double AlongKm, double AsideKm);
