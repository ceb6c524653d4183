using System.Text.Json;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Turns a Feature query's <c>search</c> into a condition on <c>places.listing</c>. Values are compared as JSON, and
/// only with values of their own type.
/// </summary>
internal sealed class PropertySearch
{
    private const int MostConditions = 100;

    // A condition such as {"likes": {"gt": 5}} is two objects and two members.
    private const int PartsOfACondition = 4;

    private int _parts;

    public static Sql Read(JsonValueAt search)
    {
        if (search.IsAbsent)
            return $"true";
        return new PropertySearch().ReadProperties(new JsonValueAt(search.Storable(), search.Path));
    }

    private static Sql Any(IEnumerable<Sql> conditions) =>
        conditions.Aggregate((Sql)$"false", (any, next) => $"{any} or ({next})");

    private static Sql Compare(Sql value, string name, JsonValueAt operand) =>
        name switch
        {
            "equals" => $"{value} = {operand.Value.GetRawText()}::jsonb",
            "in" => IsAmong(value, operand),
            "gt" => InOrder(value, $">", operand),
            "gte" => InOrder(value, $">=", operand),
            "lt" => InOrder(value, $"<", operand),
            "lte" => InOrder(value, $"<=", operand),
            _ => throw operand.Fault(
                T("Операторите са ", "The operators are ") + "equals, in, gt, gte, lt, lte, and, or, not."
            ),
        };

    private static Sql IsAmong(Sql value, JsonValueAt operand)
    {
        string[] choices = [.. operand.Items().Select(item => item.Value.GetRawText())];
        return $"{value} = any({choices}::jsonb[])";
    }

    private static Sql InOrder(Sql value, Sql comparison, JsonValueAt operand)
    {
        if (operand.Value.ValueKind == JsonValueKind.Number)
            return $"jsonb_typeof({value}) = 'number' and {value} {comparison} {operand.Value.GetRawText()}::jsonb";
        if (operand.Value.ValueKind != JsonValueKind.String)
            throw operand.Fault(T("Трябва да е число или текст.", "Must be a number or a string."));

        // Texts are compared by their bytes, so that the database's locale does not matter.
        Sql text = $"""({value} #>> array[]::text[]) collate "C" """;
        return $"jsonb_typeof({value}) = 'string' and {text} {comparison} {operand.Text!}";
    }

    private Sql ReadProperties(JsonValueAt search) =>
        Combine(search, ReadProperties, (name, property) => ReadOperators(PropertyValues.Of(name, property), property));

    private Sql ReadOperators(Sql value, JsonValueAt operators) =>
        Combine(operators, inner => ReadOperators(value, inner), (name, operand) => Compare(value, name, operand));

    /// <summary>Reads "and", "or" and "not", which work both between properties and between operators.</summary>
    private Sql Combine(JsonValueAt json, Func<JsonValueAt, Sql> readNested, Func<string, JsonValueAt, Sql> readOther)
    {
        CountParts(json);
        return Sql.All(json.Members().Select(member => ReadMember(member.Name, member.Json)));

        Sql ReadMember(string name, JsonValueAt value) =>
            name switch
            {
                "and" => Sql.All(value.Items().Select(readNested)),
                "or" => Any(value.Items().Select(readNested)),
                "not" => $"not ({readNested(value)})",
                _ => readOther(name, value),
            };
    }

    private void CountParts(JsonValueAt json)
    {
        _parts += 1 + json.Members().Count();
        if (_parts <= MostConditions * PartsOfACondition)
            return;

        throw json.Fault(
            T($"Позволени са до {MostConditions} условия.", $"At most {MostConditions} conditions are allowed.")
        );
    }
}
