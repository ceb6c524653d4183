using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace Unpopular.SharedKernel.Text;

/// <summary>The site's JSON: camelCase, enums by wire name, Cyrillic as it is, and markup characters escaped.</summary>
public static class Json
{
    public static readonly JsonSerializerOptions Options = Configure(new(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        options.Converters.Insert(0, new JsonStringEnumConverter(WireName.Policy, allowIntegerValues: false));
        return options;
    }
}
