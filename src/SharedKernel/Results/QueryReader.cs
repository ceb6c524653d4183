using System.Globalization;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Results;

/// <summary>
/// Reads a query string the same way for pages and the API, and collects what is wrong with it.
/// A blank parameter counts as absent, because that is how a form sends an untouched field.
/// </summary>
public sealed class QueryReader(IQueryCollection query)
{
    private readonly List<FieldError> _errors = [];

    public void Refuse(string name, string message) => _errors.Add(new(name, message));

    /// <summary>The value, unless any parameter was refused on the way to it.</summary>
    public Result<T> Finish<T>(T value)
        where T : notnull => _errors.Count > 0 ? Refusal.Invalid(_errors) : value;

    public bool Has(string name) => Values(name).Any();

    public string? Text(string name, int most = 200)
    {
        var values = Values(name).ToList();
        if (values.Count == 0)
            return null;
        if (values.Count > 1)
            Refuse(name, T("Може да се зададе само веднъж.", "May be given only once."));
        else if (UserText.CheckParagraphs(name, values[0], 0, most) is { } error)
            _errors.Add(error);
        else
            return values[0];
        return null;
    }

    /// <summary>Parses one parameter; where <paramref name="parse"/> gives null, says what was expected.</summary>
    public TValue? Parsed<TValue>(string name, Func<string, TValue?> parse, Func<string> expected)
    {
        if (Text(name) is not { } text)
            return default;
        var value = parse(text);
        if (value is null)
            RefuseValue(name, text, expected());
        return value;
    }

    public int? WholeNumber(string name, int least, int most) =>
        Parsed<int?>(
            name,
            text =>
                int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
                    ? value
                    : null,
            () => T($"цяло число от {least} до {most}", $"a whole number from {least} to {most}")
        );

    public Guid? Id(string name) =>
        Parsed<Guid?>(name, text => Guid.TryParse(text, out var id) ? id : null, () => T("идентификатор", "an id"));

    public TEnum? Choice<TEnum>(string name)
        where TEnum : struct, Enum => Parsed(name, WireName.Parse<TEnum>, OneOf<TEnum>);

    public TEnum[] Choices<TEnum>(string name)
        where TEnum : struct, Enum
    {
        var chosen = new SortedSet<TEnum>();
        foreach (var text in Values(name))
        {
            if (WireName.Parse<TEnum>(text) is { } value)
                chosen.Add(value);
            else
                RefuseValue(name, text, OneOf<TEnum>());
        }

        return [.. chosen];
    }

    private IEnumerable<string> Values(string name) =>
        query[name].Select(UserText.Tidy).Where(value => value.Length > 0).Distinct();

    private void RefuseValue(string name, string text, string expected)
    {
        var shown = UserText.Shorten(text, 40);
        Refuse(name, T($"Очаква се {expected}, а не „{shown}“.", $"Expected {expected}, not “{shown}”."));
    }

    private static string OneOf<TEnum>()
        where TEnum : struct, Enum => T("едно от ", "one of ") + string.Join(", ", WireName.All<TEnum>());
}
