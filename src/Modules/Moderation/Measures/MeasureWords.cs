namespace Unpopular.Moderation.Measures;

internal static class MeasureWords
{
    /// <summary>Says what was done, for the log and for mail.</summary>
    public static Phrase InPastTense(this Measure measure) =>
        measure switch
        {
            Measure.Hide => new("Скрито", "Hidden"),
            Measure.Restore => new("Вече се вижда", "Made public"),
            Measure.Edit => new("Редактирано", "Edited"),
            Measure.Delete => new("Изтрито", "Deleted"),
            Measure.RemovePicture => new("Махната снимка", "Picture removed"),
            Measure.Merge => new("Слято с друго място", "Merged into another place"),
            Measure.Prioritise => new("Даден приоритет", "Prioritised"),
            Measure.Dismiss => new("Оставено без промяна", "Left as it is"),
            Measure.Decide => new("Решено предложение", "Suggestion decided"),
            Measure.Verify => new("Потвърден профил", "Account verified"),
            Measure.Unlock => new("Отключен профил", "Account unlocked"),
            Measure.Suspend => new("Спрян профил", "Account suspended"),
            Measure.Reinstate => new("Възстановен профил", "Account reinstated"),
            Measure.SetRole => new("Сменена роля", "Role changed"),
            Measure.HideAll => new("Скрито е всичко публикувано", "Everything hidden"),
            Measure.RestoreAll => new("Всичко публикувано се вижда пак", "Everything shown again"),
            _ => new("Повторен опит", "Retried"),
        };

    /// <summary>Labels the button that takes a measure on content.</summary>
    public static string AsCommand(this Measure measure) =>
        measure switch
        {
            Measure.Hide => T("Скрий", "Hide"),
            Measure.Restore => T("Покажи на всички", "Make public"),
            Measure.Edit => T("Запази текста", "Save the text"),
            Measure.RemovePicture => T("Махни снимката", "Remove the picture"),
            Measure.HideAll => T("Скрий всичко от този член", "Hide everything by this member"),
            Measure.RestoreAll => T("Покажи всичко пак", "Show everything again"),
            _ => T("Изтрий", "Delete"),
        };
}
