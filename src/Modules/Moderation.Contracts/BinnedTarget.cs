namespace Unpopular.Moderation.Contracts;

public sealed record BinnedTarget(Target Target, DateTimeOffset DeletedAt);
