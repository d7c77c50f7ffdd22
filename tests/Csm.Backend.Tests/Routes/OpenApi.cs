using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Csm.Tests.Support;
using Json.Schema;

namespace Csm.Backend.Tests.Routes;

/// <summary><c>docs/openapi.json</c>, as something to hold real answers against.</summary>
internal static class OpenApi
{
    private static readonly JsonNode Document = JsonNode.Parse(
        File.ReadAllText(Repository.PathTo("docs", "openapi.json"))
            .Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal))!;

    public static IReadOnlyList<(string Method, string Path, JsonNode Operation)> Operations { get; } =
    [
        .. from path in Document["paths"]!.AsObject()
           from method in path.Value!.AsObject()
           select (method.Key.ToUpperInvariant(), path.Key, method.Value!),
    ];

    /// <summary>
    /// Checks that the status, the type and every field of an answer are as described, and gives any JSON in it.
    /// </summary>
    public static async Task<JsonElement> DescribedAsync(this Task<HttpResponseMessage> call, int status = 200)
    {
        using var response = await call;
        var (request, type) = (response.RequestMessage!, response.Content.Headers.ContentType!.MediaType!);
        var body = type.EndsWith("json", StringComparison.Ordinal) ? await response.Content.ReadAsStringAsync(Token) : "null";
        Assert.True(status == (int)response.StatusCode, $"{request.RequestUri} gave {response.StatusCode}: {body}");

        var described = Operations.Single(operation => operation.Method == request.Method.Method
            && Regex.IsMatch(request.RequestUri!.AbsolutePath, $"^{Regex.Replace(operation.Path, "{[a-z]+}", "[^/]+")}$"))
                .Operation["responses"]![$"{status}"];
        Assert.NotNull(described);
        described = described["$ref"] is { } shared
            ? Document["components"]!["responses"]![shared.GetValue<string>().Split('/')[^1]]!
            : described;
        Assert.Contains(type, described["content"]!.AsObject().Select(content => content.Key));
        if (described["content"]![type]!["schema"]?.DeepClone() is { } schema)
        {
            schema["$defs"] = Document["components"]!["schemas"]!.DeepClone();
            Close(schema);
            var result = JsonSchema.FromText(schema.ToJsonString())
                .Evaluate(JsonNode.Parse(body), new() { OutputFormat = OutputFormat.List });
            Assert.True(result.IsValid, JsonSerializer.Serialize(result.Details.Where(detail => detail.HasErrors)));
        }

        return JsonElement.Parse(body);
    }

    /// <summary>Forbids fields that are not described, except in objects whose description points to another page.</summary>
    private static void Close(JsonNode? node)
    {
        if (node is JsonObject schema)
        {
            schema.Select(member => member.Value).ToList().ForEach(Close);
            if (schema.ContainsKey("properties") && !schema.ContainsKey("description"))
            {
                schema["additionalProperties"] = false;
            }
        }
    }
}
