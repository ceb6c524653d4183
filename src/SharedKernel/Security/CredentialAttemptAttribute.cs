namespace Unpopular.SharedKernel.Security;

/// <summary>Marks a route whose writes fall under the tight rate limit for signing in and up.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class CredentialAttemptAttribute : Attribute;
