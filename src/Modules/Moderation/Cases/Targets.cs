namespace Unpopular.Moderation.Cases;

/// <summary>Reads and names the things that can be reported.</summary>
internal static class Targets
{
    private const int LongestId = 80;

    public static Refusal Missing => Refusal.NotFound(T("Това вече го няма.", "This is not there."));

    public static Result<Target> Read(string? type, string? id)
    {
        if (WireName.Parse<TargetType>(type ?? "") is not { } knownType)
        {
            var choices = string.Join(", ", WireName.All<TargetType>());
            return Refusal.Invalid("targetType", T($"Трябва да е едно от {choices}.", $"Must be one of {choices}."));
        }

        if (UserText.CheckLine("targetId", id ?? "", 1, LongestId) is { } error)
            return Refusal.Invalid(error);

        return new Target(knownType, id!);
    }

    public static string Label(TargetType type) =>
        type switch
        {
            TargetType.Place => T("Място", "Place"),
            TargetType.Photo => T("Снимка", "Photo"),
            TargetType.Comment => T("Коментар", "Comment"),
            TargetType.Reply => T("Отговор", "Reply"),
            _ => T("Профил", "Profile"),
        };
}
