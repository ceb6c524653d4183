namespace Unpopular.SharedKernel.Security;

/// <summary>Marks a route whose writes fall under the tight rate limit for signing in and up, as all that hash a password do.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class CredentialAttemptAttribute : Attribute;
