using Unpopular.SharedKernel.Security;

namespace Unpopular.Moderation.Contracts;

/// <summary>How many things need attention now, and where they are.</summary>
public sealed record Gauge(string Name, string Label, int Count, string Path, Role Role = Role.Moderator);
