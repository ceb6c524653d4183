namespace Unpopular.SharedKernel.Security;

/// <summary>Puts a route that takes a POST only for the sake of its body under the rate limit for reads.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class OnlyReadsAttribute : Attribute;
