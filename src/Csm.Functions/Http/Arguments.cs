using System.Globalization;
using System.Text.Json;
using Csm.Backend;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Reports;
using Microsoft.AspNetCore.Http;

namespace Csm.Functions.Http;

/// <summary>The values of a route, a query and a body, each refused with a message that says what would do.</summary>
internal static class Arguments
{
    private const int LastYear = 2100;
    private const int LongestReason = 1000;
    private const int LargestBody = 16 * 1024;

    public static int Year(string text, int first = Assessment.FirstYear) => Number("year", text, first, LastYear);

    public static State StateOf(string code) => State.TryParse(code, out var state)
        ? state
        : throw Invalid($"No state has the code '{code}'. Choose one of {string.Join(", ", State.All)}.");

    public static int? Number(this HttpRequest request, string name, int least, int most) =>
        request.Text(name) is { } text ? Number(name, text, least, most) : null;

    public static string? Text(this HttpRequest request, string name) =>
        request.Query.TryGetValue(name, out var values) ? values.ToString() : null;

    public static ReportFormat Format(this HttpRequest request) => request.Text("format") is not { } id
        ? ReportFormat.Pdf
        : ReportFormat.All.FirstOrDefault(format => format.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            ?? throw Invalid(
                $"There is no format '{id}'. Choose one of {string.Join(", ", ReportFormat.All.Select(format => format.Id))}.");

    /// <summary>The <c>reason</c> of a JSON body, on one line. Null if there is no body, or no reason in it.</summary>
    public static async Task<string?> ReasonAsync(this HttpRequest request, CancellationToken cancellation)
    {
        var body = new byte[LargestBody];
        var length = await request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false, cancellation);
        try
        {
            var reason = length == 0
                ? null
                : JsonSerializer.Deserialize<Body>(body.AsSpan(0, length), JsonSerializerOptions.Web)?.Reason;
            return reason?.Length > LongestReason ? throw new JsonException()
                : string.IsNullOrWhiteSpace(reason) ? null
                : string.Concat(reason.Select(letter => char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter)).Trim();
        }
        catch (JsonException)
        {
            throw Invalid($$"""The body must be JSON, { "reason": "…" }, with {{LongestReason}} characters at most.""");
        }
    }

    public static RefusalException Invalid(string message) => new(Refusal.Invalid, message);

    private static int Number(string name, string text, int least, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw Invalid($"The {name} is '{text}'. It must be a whole number from {least} to {most}.");

    private sealed record Body(string? Reason);
}
