using System.Net.Mime;
using System.Runtime.InteropServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Csm.Intake.Receipts;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.Json;
using Csm.Method.Risks;
using Csm.Reports.Json;

namespace Csm.Backend.Storage;

/// <summary>The JSON of the stored format. Renaming a property of a type that goes through here changes that format.</summary>
internal static class StoredJson
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        IgnoreReadOnlyProperties = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            new AsText<State>(State.Parse),
            new AsText<Category>(Category.Parse),
            new AsText<Measure>(Measure.Parse),
            new AsDocument<Submission>(SubmissionJson.Write, SubmissionJson.Read),
            new AsDocument<Receipt>(
                (json, receipt) => JsonSerializer.Deserialize<JsonElement>(ReceiptJson.Write(receipt)).WriteTo(json),
                json => ReceiptJson.Read(JsonMarshal.GetRawUtf8Value(json))),
        },
    };

    public static BinaryData Write<T>(T value) =>
        BinaryData.FromBytes(JsonSerializer.SerializeToUtf8Bytes(value, Options), MediaTypeNames.Application.Json);

    public static T Read<T>(BinaryData json) =>
        JsonSerializer.Deserialize<T>(json.ToMemory().Span, Options)
            ?? throw new JsonException($"A stored {typeof(T).Name} is null.");
}
