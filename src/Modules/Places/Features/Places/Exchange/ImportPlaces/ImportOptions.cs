namespace Unpopular.Places.Exchange.ImportPlaces;

public sealed record ImportOptions
{
    public bool IsDryRun { get; init; }

    /// <summary>This member gets the places for which the file names no owner.</summary>
    public Member? Owner { get; init; }

    /// <summary>A folder or a ZIP that holds the photos of the original site's dump.</summary>
    public string? PhotosPath { get; init; }

    /// <summary>Hears of what is left out, other than whole places.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>Hears how many rows are done, and how many there are.</summary>
    public Action<int, int> Progress { get; init; } = (_, _) => { };
}
