using System.Text.Json;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.StoreFeatures;

/// <summary>Turns a query's <c>search</c> into a condition on <c>places.listing</c>. Values are compared as JSON, and only with their own type.</summary>
internal sealed class PropertySearch
{
    private const int MostConditions = 100;

    private int _size;

    public static Sql Read(JsonValueAt search) =>
        search.IsAbsent ? (Sql)$"true" : new PropertySearch().All(new(search.Storable(), search.Path));

    private static Sql Any(IEnumerable<Sql> conditions) =>
        conditions.Aggregate((Sql)$"false", (any, next) => $"{any} or ({next})");

    // As FeatureText gives it, where a writer's own property wins.
    private static Sql ValueOf(JsonValueAt property, string name)
    {
        Sql ours = name switch
        {
            "title" => $"to_jsonb(title)",
            "description" =>
                $"(select data -> 'details' -> 'description' from places.mt_doc_place place where place.id = listing.id)",
            "city" => $"to_jsonb(city)",
            "category" => $"to_jsonb(category)",
            "price" => $"to_jsonb(price)",
            "access" => $"to_jsonb(access)",
            "danger" => $"to_jsonb(danger)",
            FeatureProperties.PlaceId => $"to_jsonb(id)",
            "province" =>
                $"{JsonSerializer.Serialize(Province.All.ToDictionary(province => province.Slug, province => province.Name.Bulgarian))}::jsonb -> province",
            "latitude" => $"to_jsonb(lon_lat[1])",
            "longitude" => $"to_jsonb(lon_lat[0])",
            "likes" => $"to_jsonb(likes)",
            "author" => $"(select to_jsonb(name) from places.mt_doc_contributor member where member.id = owner_id)",
            "createdAt" =>
                $"""to_jsonb(rtrim(rtrim(to_char(created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US'), '0'), '.') || 'Z')""",
            "isFragile" =>
                $"(select data -> 'details' -> 'isFragile' from places.mt_doc_place place where place.id = listing.id)",
            "views" or "version" =>
                $"(select data -> {name} from places.mt_doc_place place where place.id = listing.id)",
            "photos" => throw property.Fault(T("По това не може да се търси.", "Cannot be searched by.")),
            _ => (Sql)$"null",
        };
        return $"coalesce(properties -> {name}, {ours}, 'null')";
    }

    private static Sql Order(Sql value, Sql comparison, JsonValueAt operand) =>
        operand.Value.ValueKind switch
        {
            JsonValueKind.Number =>
                $"jsonb_typeof({value}) = 'number' and {value} {comparison} {operand.Value.GetRawText()}::jsonb",
            JsonValueKind.String => (Sql)
                $"""jsonb_typeof({value}) = 'string' and ({value} #>> array[]::text[]) collate "C" {comparison} {operand.Text!}""",
            _ => throw operand.Fault(T("Трябва да е число или текст.", "Must be a number or a string.")),
        };

    private Sql All(JsonValueAt search) =>
        Combine(search, All, (name, property) => Compare(ValueOf(property, name), property));

    private Sql Compare(Sql value, JsonValueAt operators) =>
        Combine(
            operators,
            inner => Compare(value, inner),
            (name, operand) =>
                name switch
                {
                    "equals" => $"{value} = {operand.Value.GetRawText()}::jsonb",
                    "in" => (Sql)
                        $"{value} = any({operand.Items().Select(item => item.Value.GetRawText()).ToArray()}::jsonb[])",
                    "gt" => Order(value, $">", operand),
                    "gte" => Order(value, $">=", operand),
                    "lt" => Order(value, $"<", operand),
                    "lte" => Order(value, $"<=", operand),
                    _ => throw operand.Fault(
                        T("Операторите са ", "The operators are ") + "equals, in, gt, gte, lt, lte, and, or, not."
                    ),
                }
        );

    // "and", "or" and "not" work both between properties and between the operators of one.
    private Sql Combine(JsonValueAt json, Func<JsonValueAt, Sql> nested, Func<string, JsonValueAt, Sql> leaf)
    {
        // A condition is two objects with a member each.
        if ((_size += 1 + json.Members().Count()) > MostConditions * 4)
            throw json.Fault(
                T($"Позволени са до {MostConditions} условия.", $"At most {MostConditions} conditions are allowed.")
            );
        return Sql.All(
            json.Members()
                .Select(
                    Sql (member) =>
                        member.Name switch
                        {
                            "and" => Sql.All(member.Json.Items().Select(nested)),
                            "or" => Any(member.Json.Items().Select(nested)),
                            "not" => (Sql)$"not ({nested(member.Json)})",
                            _ => leaf(member.Name, member.Json),
                        }
                )
        );
    }
}
