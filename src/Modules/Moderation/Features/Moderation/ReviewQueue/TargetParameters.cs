using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReviewQueue;

/// <summary>Describes the two parts of a target in the routes of the API.</summary>
internal static class TargetParameters
{
    public static readonly ApiParameter Type = new("type", new("Видът на обекта.", "The kind of target."))
    {
        Choices = WireName.All<TargetType>(),
    };

    public static readonly ApiParameter Id = new("id", new("Номерът му.", "Its id."));
}
