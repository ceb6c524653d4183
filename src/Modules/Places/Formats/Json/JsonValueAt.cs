using System.Text.Json;

namespace Unpopular.Places.Formats;

/// <summary>Ends the reading of JSON at its first fault. <see cref="JsonValueAt.Read"/> turns it into a refusal.</summary>
internal sealed class JsonFaultException(FieldError error) : Exception(error.Message)
{
    public FieldError Error => error;
}

/// <summary>A JSON value that knows its path, for input whose faults must be named by it.</summary>
internal sealed class JsonValueAt(JsonElement value, string name = "", JsonValueAt? parent = null, int index = -1)
{
    public JsonElement Value => value;

    /// <summary>Such as <c>features[2].geometry</c>. Empty at the root.</summary>
    public string Path => index >= 0 ? $"{parent?.Path}[{index}]" : $"{parent?.Path}.{name}".Trim('.');

    /// <summary>Missing, or null.</summary>
    public bool IsAbsent => value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    /// <summary>Null for anything but a string.</summary>
    public string? Text => value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    public JsonValueAt this[string member] =>
        new(Object().TryGetProperty(member, out var found) ? found : default, member, this);

    public static async Task<Result<TValue>> ReadAsync<TValue>(
        Stream body,
        Func<JsonValueAt, TValue> read,
        CancellationToken cancellation
    )
        where TValue : notnull
    {
        try
        {
            using var document = await JsonDocument.ParseAsync(
                body,
                new() { AllowDuplicateProperties = false },
                cancellation
            );
            return new JsonValueAt(document.RootElement.Clone()).Read(read);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return Refusal.Invalid("body", $"{T("Не е правилен JSON.", "Is not well-formed JSON.")} {e.Message}");
        }
    }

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
        catch (InvalidOperationException e)
            when (e.Source?.StartsWith("System.Text.Json", StringComparison.Ordinal) == true)
        {
            return Refusal.Invalid(
                Fault(T("Съдържа текст, който не е правилен Unicode.", "Holds text that is not valid Unicode.")).Error
            );
        }
    }

    public JsonFaultException Fault(string message) =>
        new(new(Path is "" ? "body" : UserText.Shorten(Path, 200), message));

    public IEnumerable<JsonValueAt> Items() =>
        Expect(JsonValueKind.Array, new("масив", "an array"))
            .EnumerateArray()
            .Select((item, position) => new JsonValueAt(item, parent: this, index: position));

    public IEnumerable<(string Name, JsonValueAt Json)> Members() =>
        Object().EnumerateObject().Select(member => (member.Name, new JsonValueAt(member.Value, member.Name, this)));

    public double Number() =>
        Expect(JsonValueKind.Number, new("число", "a number")).GetDouble() is var number && double.IsFinite(number)
            ? number
            : throw TooLarge();

    public string? OptionalText() =>
        IsAbsent ? null : Expect(JsonValueKind.String, new("текст", "a string")).GetString();

    public bool? OptionalBoolean() =>
        IsAbsent ? null
        : value.ValueKind == JsonValueKind.False ? false
        : Expect(JsonValueKind.True, new("true или false", "true or false")).GetBoolean();

    /// <summary>The value, once it is sure that PostgreSQL's jsonb takes all of it.</summary>
    public JsonElement Storable(int depth = 64)
    {
        if (depth < 0)
            throw Fault(T("Вложено е твърде дълбоко.", "Is nested too deeply."));
        if (name.Contains('\0') || Text?.Contains('\0') == true)
            throw Fault(
                T(
                    "Съдържа непозволен служебен знак (U+0000).",
                    "Holds a control character (U+0000), which is not allowed."
                )
            );
        if (
            value.ValueKind == JsonValueKind.Number
            && value.GetRawText() is var digits
            && (digits.Length > 100 || digits.Split('e', 'E') is [_, { Length: > 4 }])
        )
            throw TooLarge();
        foreach (
            var inner in value.ValueKind switch
            {
                JsonValueKind.Array => Items(),
                JsonValueKind.Object => Members().Select(member => member.Json),
                _ => [],
            }
        )
            inner.Storable(depth - 1);
        return value;
    }

    private JsonFaultException TooLarge() =>
        Fault(T("Числото е твърде голямо или дълго.", "The number is too large or too long."));

    private JsonElement Object() => Expect(JsonValueKind.Object, new("обект", "an object"));

    private JsonElement Expect(JsonValueKind kind, Phrase words) =>
        value.ValueKind == kind
            ? value
            : throw Fault(
                (value.ValueKind == JsonValueKind.Undefined ? T("Липсва. ", "Is missing. ") : "")
                    + T($"Трябва да е {words}.", $"Must be {words}.")
            );
}
