using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.Json;
using Csm.Method.Risks;
using Csm.Reports.Json;

namespace Csm.Reports.Bundles;

/// <summary>The JSON of a bundle's own files. Renaming a property of a type that goes through here changes the format.</summary>
internal static class BundleJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        AllowDuplicateProperties = false,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(RestoreParts),
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false),
            new AsText<State>(State.Parse),
            new AsText<Category>(Category.Parse),
            new AsText<Measure>(Measure.Parse),
            new AsDocument<Submission>(SubmissionJson.Write, SubmissionJson.Read),
        },
    };

    public static BundleFile Write<T>(string path, T value) =>
        new(path, [.. JsonSerializer.SerializeToUtf8Bytes(value, Options), (byte)'\n']);

    /// <exception cref="UnreadableBundleException">It is not what <see cref="Write"/> writes.</exception>
    public static T Read<T>(BundleFile file)
    {
        try
        {
            var json = JsonElement.Parse(file.Content, new JsonDocumentOptions { AllowDuplicateProperties = false });
            return HasGaps(json) ? throw new JsonException("It has null in place of an item.") : json.Deserialize<T>(Options)!;
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException or InvalidOperationException)
        {
            throw new UnreadableBundleException($"{file.Path} cannot be read: {fault.Message}", fault);
        }
    }

    /// <summary>A revision can quote a figure that is a sum, whose parts only the method itself may set.</summary>
    private static void RestoreParts(JsonTypeInfo type)
    {
        if (type.Type == typeof(Figure))
        {
            type.Properties.Single(property => property.Name == "parts").Set = type.Type.GetProperty(nameof(Figure.Parts))!.SetValue;
        }
    }

    /// <summary>The serializer keeps null out of a property that cannot be null, but not out of a list or the root.</summary>
    private static bool HasGaps(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Null => true,
        JsonValueKind.Array => json.EnumerateArray().Any(HasGaps),
        JsonValueKind.Object =>
            json.EnumerateObject().Any(field => field.Value.ValueKind != JsonValueKind.Null && HasGaps(field.Value)),
        _ => false,
    };
}
