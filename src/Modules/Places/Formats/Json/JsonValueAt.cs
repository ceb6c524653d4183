using System.Text.Json;

namespace Unpopular.Places.Formats;

/// <summary>
/// A JSON value that knows its path, so that a fault in it can be named. Whatever expects another kind of value throws
/// a <see cref="JsonFaultException"/>.
/// </summary>
/// <param name="name">Its name, if it is a member of an object.</param>
/// <param name="index">Its position, if it is an item of an array.</param>
internal sealed class JsonValueAt(JsonElement value, string name = "", JsonValueAt? parent = null, int? index = null)
{
    private const int LongestShownPath = 200;

    // The framework's parser allows this depth too.
    private const int MostDepth = 64;

    // These keep a number well within what PostgreSQL can hold.
    private const int LongestNumber = 100;
    private const int LongestExponent = 4;

    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    public JsonElement Value => value;

    public JsonValueKind Kind => value.ValueKind;

    /// <summary>It reads like <c>features[2].geometry</c>, and is empty at the root.</summary>
    public string Path => index is null ? $"{parent?.Path}.{name}".Trim('.') : $"{parent?.Path}[{index}]";

    /// <summary>A value is absent when it is missing or null.</summary>
    public bool IsAbsent => Kind is JsonValueKind.Undefined or JsonValueKind.Null;

    /// <summary>It is null for anything but a string.</summary>
    public string? Text => Kind == JsonValueKind.String ? value.GetString() : null;

    /// <summary>Gives a member of this object. One that is missing comes back as absent.</summary>
    public JsonValueAt this[string member]
    {
        get
        {
            var isPresent = ExpectObject().TryGetProperty(member, out var found);
            return new JsonValueAt(isPresent ? found : default, member, parent: this);
        }
    }

    /// <summary>Parses the body of a request, and then does as <see cref="Read"/>.</summary>
    public static async Task<Result<TValue>> ReadAsync<TValue>(
        Stream body,
        Func<JsonValueAt, TValue> read,
        CancellationToken cancellation
    )
        where TValue : notnull
    {
        try
        {
            using var document = await JsonDocument.ParseAsync(body, Strict, cancellation);
            var root = new JsonValueAt(document.RootElement.Clone());
            return root.Read(read);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            var problem = T("Не е правилен JSON.", "Is not well-formed JSON.");
            return Refusal.Invalid("body", $"{problem} {error.Message}");
        }
    }

    /// <summary>Runs a reader on this value, and turns the first fault that it finds into a refusal.</summary>
    public Result<TValue> Read<TValue>(Func<JsonValueAt, TValue> read)
        where TValue : notnull
    {
        try
        {
            return read(this);
        }
        catch (JsonFaultException fault)
        {
            return Refusal.Invalid(fault.Error);
        }
        catch (InvalidOperationException error) when (IsBrokenText(error))
        {
            return Refusal.Invalid(HoldsBrokenText().Error);
        }
    }

    public JsonFaultException Fault(string message)
    {
        var field = Path is "" ? "body" : UserText.Shorten(Path, LongestShownPath);
        return new JsonFaultException(new FieldError(field, message));
    }

    public JsonElement ExpectObject() => Expect(JsonValueKind.Object, new("обект", "an object"));

    public IEnumerable<(string Name, JsonValueAt Json)> Members()
    {
        var members = ExpectObject().EnumerateObject();
        return members.Select(member => (member.Name, new JsonValueAt(member.Value, member.Name, parent: this)));
    }

    public IEnumerable<JsonValueAt> Items()
    {
        var items = Expect(JsonValueKind.Array, new("масив", "an array")).EnumerateArray();
        return items.Select((item, position) => new JsonValueAt(item, parent: this, index: position));
    }

    public double Number()
    {
        var number = Expect(JsonValueKind.Number, new("число", "a number")).GetDouble();
        if (!double.IsFinite(number))
            throw NumberTooLarge();

        return number;
    }

    public List<double> Numbers() => [.. Items().Select(item => item.Number())];

    public string? OptionalText() =>
        IsAbsent ? null : Expect(JsonValueKind.String, new("текст", "a string")).GetString();

    public bool? OptionalBoolean()
    {
        if (IsAbsent)
            return null;
        if (Kind is not (JsonValueKind.True or JsonValueKind.False))
            throw WrongKind(new("true или false", "true or false"));

        return value.GetBoolean();
    }

    /// <summary>Checks that PostgreSQL can store all of the value as jsonb, and gives it.</summary>
    /// <param name="depth">At most this many levels may lie below the value.</param>
    public JsonElement Storable(int depth = MostDepth)
    {
        if (depth < 0)
            throw Fault(T("Вложено е твърде дълбоко.", "Is nested too deeply."));
        if (name.Contains('\0') || Text?.Contains('\0') == true)
            throw HoldsNullCharacter();
        if (Kind == JsonValueKind.Number && IsTooLong(value.GetRawText()))
            throw NumberTooLarge();

        foreach (var child in Children())
            child.Storable(depth - 1);
        return value;
    }

    // The framework parses a string with half of a surrogate pair, and throws only when that string is read.
    private static bool IsBrokenText(InvalidOperationException error) =>
        error.Source?.StartsWith("System.Text.Json", StringComparison.Ordinal) == true;

    private static bool IsTooLong(string number)
    {
        var exponent = number.Split('e', 'E').ElementAtOrDefault(1) ?? "";
        return number.Length > LongestNumber || exponent.Length > LongestExponent;
    }

    private IEnumerable<JsonValueAt> Children() =>
        Kind switch
        {
            JsonValueKind.Array => Items(),
            JsonValueKind.Object => Members().Select(member => member.Json),
            _ => [],
        };

    private JsonElement Expect(JsonValueKind kind, Phrase inWords) => Kind == kind ? value : throw WrongKind(inWords);

    private JsonFaultException WrongKind(Phrase expected)
    {
        var missing = Kind == JsonValueKind.Undefined ? T("Липсва. ", "Is missing. ") : "";
        return Fault(missing + T($"Трябва да е {expected}.", $"Must be {expected}."));
    }

    private JsonFaultException NumberTooLarge() =>
        Fault(T("Числото е твърде голямо или дълго.", "The number is too large or too long."));

    private JsonFaultException HoldsBrokenText() =>
        Fault(T("Съдържа текст, който не е правилен Unicode.", "Holds text that is not valid Unicode."));

    private JsonFaultException HoldsNullCharacter() =>
        Fault(
            T("Съдържа непозволен служебен знак (U+0000).", "Holds a control character (U+0000), which is not allowed.")
        );
}
