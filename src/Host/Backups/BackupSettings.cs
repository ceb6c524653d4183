namespace Unpopular.Host.Backups;

/// <summary>Says where scheduled backups go, how often one is made, and how many are kept.</summary>
internal sealed record BackupSettings(string Folder, TimeSpan Every, int Kept)
{
    private const string Section = "Unpopular:Backups";
    private const string FolderKey = $"{Section}:Folder";
    private const int HoursInMonth = 24 * 31;
    private const int DefaultHours = 24;
    private const int DefaultKept = 7;

    /// <summary>Gives null when no folder is set, which turns scheduled backups off.</summary>
    public static BackupSettings? Read(IConfiguration configuration)
    {
        var hours = configuration.WholeNumber($"{Section}:EveryHours", least: 1, most: HoursInMonth);
        var kept = configuration.WholeNumber($"{Section}:Keep", least: 1, most: 1_000);

        if (configuration.Setting(FolderKey) is { } folder)
        {
            var every = TimeSpan.FromHours(hours ?? DefaultHours);
            return new BackupSettings(Path.GetFullPath(folder), every, kept ?? DefaultKept);
        }

        if (hours is not null || kept is not null)
            throw OperatorException.BadSetting(FolderKey, "must be given for scheduled backups.");

        return null;
    }
}
