namespace Unpopular.SharedKernel.Security;

/// <summary>Each role may do all that the ones before it may.</summary>
public enum Role
{
    Member,
    Moderator,
    Admin,
}
