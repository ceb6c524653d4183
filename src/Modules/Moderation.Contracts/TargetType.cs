namespace Unpopular.Moderation.Contracts;

public enum TargetType
{
    Place,
    Photo,
    Comment,
    Reply,
    Profile,
}
