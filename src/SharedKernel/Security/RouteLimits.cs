namespace Unpopular.SharedKernel.Security;

/// <summary>Marks a route whose writes fall under the tight rate limit for signing in and up, as all that hash a password do.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class CredentialAttemptAttribute : Attribute;

/// <summary>Marks a route that takes a POST only for the sake of its body, and so falls under the rate limit for reads.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class OnlyReadsAttribute : Attribute;

/// <summary>Raises a route's limit on the size of a request.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class TakesMegabytesAttribute(int megabytes) : Attribute
{
    public int Megabytes => megabytes;
}
