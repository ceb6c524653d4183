namespace Unpopular.Moderation.Contracts;

public enum Measure
{
    Hide,
    Restore,
    Edit,
    Delete,
    RemovePicture,
    Merge,
    Prioritise,
    Dismiss,
    Decide,
    Verify,
    Unlock,
    Suspend,
    Reinstate,
    SetRole,
    Retry,
    HideAll,
    RestoreAll,
}
