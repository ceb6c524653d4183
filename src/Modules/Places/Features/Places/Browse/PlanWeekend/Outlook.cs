namespace Unpopular.Places.Browse.PlanWeekend;

internal enum Outlook
{
    // Some places have good weather, and only those are listed.
    Good,

    // No place has good weather.
    Poor,

    // There is no forecast for the day.
    Unknown,
}
