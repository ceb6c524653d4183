namespace Unpopular.SharedKernel.Security;

/// <summary>
/// Puts a route's writes under the tight rate limit for signing in and up. Every route that hashes a password needs it.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class CredentialAttemptAttribute : Attribute;
