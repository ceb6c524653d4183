using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>A place beside the way.</summary>
internal sealed record Stop(PlaceCard Place, Passing Passing)
{
    public CardRemark Remark
    {
        get
        {
            var along = Labels.Distance(Passing.AlongKm);
            var aside = Labels.Distance(Passing.AsideKm);
            var text = T($"След {along}, на {aside} от пътя", $"After {along}, {aside} off the way");
            return new CardRemark("route", text);
        }
    }
}
