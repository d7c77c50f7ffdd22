using System.Globalization;
using Csm.Method.Assessments;
using Csm.Reports;
using Microsoft.AspNetCore.Http;

namespace Csm.Functions.Http;

/// <summary>The values of a route and a query, each refused with a message that says what would do.</summary>
internal static class Arguments
{
    private const int LastYear = 2100;

    public static int Year(string text, int first = Assessment.FirstYear) => Number("year", text, first, LastYear);

    public static int? Number(this HttpRequest request, string name, int least, int most) =>
        request.Text(name) is { } text ? Number(name, text, least, most) : null;

    public static string? Text(this HttpRequest request, string name) =>
        request.Query.TryGetValue(name, out var values) ? values.ToString() : null;

    public static ReportFormat Format(this HttpRequest request) => request.Text("format") is not { } id
        ? ReportFormat.Pdf
        : ReportFormat.All.FirstOrDefault(format => format.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            ?? throw ProblemException.BadRequest(
                $"There is no format '{id}'. Choose one of {string.Join(", ", ReportFormat.All.Select(format => format.Id))}.");

    private static int Number(string name, string text, int least, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw ProblemException.BadRequest($"The {name} is '{text}'. It must be a whole number from {least} to {most}.");
}
