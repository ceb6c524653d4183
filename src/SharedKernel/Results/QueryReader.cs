using System.Globalization;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Results;

/// <summary>
/// Reads a query string the same way for pages and the API, and collects what is wrong with it.
/// A blank parameter counts as absent, because that is how a form sends an untouched field.
/// </summary>
public sealed class QueryReader(IQueryCollection query)
{
    private const int LongestQuotedValue = 40;

    private readonly List<FieldError> _errors = [];

    public void Refuse(string name, string message) => _errors.Add(new FieldError(name, message));

    /// <summary>Gives the value, unless any parameter was refused on the way to it.</summary>
    public Result<T> Finish<T>(T value)
        where T : notnull => _errors.Count > 0 ? Refusal.Invalid(_errors) : value;

    public bool Has(string name) => Values(name).Any();

    public string? Text(string name, int most = 200)
    {
        var values = Values(name).ToList();
        if (values.Count == 0)
            return null;

        if (values is not [var text])
        {
            Refuse(name, T("Може да се зададе само веднъж.", "May be given only once."));
            return null;
        }

        if (UserText.CheckParagraphs(name, text, least: 0, most) is { } error)
        {
            _errors.Add(error);
            return null;
        }

        return text;
    }

    /// <summary>Parses one parameter, and says what was expected when <paramref name="parse"/> gives null.</summary>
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
        Parsed(
            name,
            text => ParseWithin(text, least, most),
            expected: () => T($"цяло число от {least} до {most}", $"a whole number from {least} to {most}")
        );

    /// <summary>An absent flag is off.</summary>
    public bool Flag(string name) =>
        Parsed(name, ParseFlag, expected: () => T("true или false", "true or false")) ?? false;

    public Guid? Id(string name) => Parsed(name, ParseId, expected: () => T("идентификатор", "an id"));

    public TEnum? Choice<TEnum>(string name)
        where TEnum : struct, Enum => Parsed(name, WireName.Parse<TEnum>, expected: OneOf<TEnum>);

    /// <summary>Reads a parameter that may be given several times, and gives its values in the enum's order.</summary>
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
        var quoted = UserText.Shorten(text, LongestQuotedValue);
        Refuse(name, T($"Очаква се {expected}, а не „{quoted}“.", $"Expected {expected}, not “{quoted}”."));
    }

    private static int? ParseWithin(string text, int least, int most)
    {
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var number))
            return null;

        return number >= least && number <= most ? number : null;
    }

    private static bool? ParseFlag(string text) => bool.TryParse(text, out var flag) ? flag : null;

    private static Guid? ParseId(string text) => Guid.TryParse(text, out var id) ? id : null;

    private static string OneOf<TEnum>()
        where TEnum : struct, Enum => T("едно от ", "one of ") + string.Join(", ", WireName.All<TEnum>());
}
