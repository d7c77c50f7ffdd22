using Csm.Reports.Chapters;
using Csm.Reports.Json;
using Csm.Reports.Pdf;

namespace Csm.Reports;

/// <summary>A kind of file that a report can be written as.</summary>
internal sealed class ReportFormat
{
    // A lambda, so that PDFsharp is loaded only when a PDF is asked for.
    public static readonly ReportFormat Pdf = new("pdf", "application/pdf", report => PdfRenderer.Render(AnnualReport.Of(report)));

    public static readonly ReportFormat Json = new("json", "application/json", ReportJson.Render);

    private readonly Func<Report, byte[]> render;

    private ReportFormat(string id, string contentType, Func<Report, byte[]> render) =>
        (Id, ContentType, this.render) = (id, contentType, render);

    public static IReadOnlyList<ReportFormat> All { get; } = [Pdf, Json];

    /// <summary>Its name in a query, and its file extension.</summary>
    public string Id { get; }

    public string ContentType { get; }

    public byte[] Render(Report report) => render(report);

    public override string ToString() => Id;
}
