namespace Unpopular.Accounts.Links;

/// <summary>What a mailed link does. Its wire name is also the last part of the path of the link's page.</summary>
public enum LinkPurpose
{
    Verify,
    Unlock,
    ResetPassword,
    ConfirmEmail,
    ConfirmDeletion,
    SetUp,
    TakeBack,
}
