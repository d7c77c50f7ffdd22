using Csm.Intake.Receipts;
using Csm.Intake.Sheets;

namespace Csm.Intake.Eurostat;

/// <summary>
/// The Eurostat tables in one file. A workbook spreads one table over many sheets, so none is settled before the end.
/// </summary>
internal sealed class Downloads
{
    private const int MostTables = 1000;

    private readonly List<Download> all = [];

    /// <summary>Reads the rest of the sheet, if this row is how one of Eurostat's layouts starts.</summary>
    public static bool TryRead(Sheet sheet, Row row, SheetContext context)
    {
        Action<Sheet, Row, SheetContext>? read =
            BulkTsv.StartsWith(row) ? BulkTsv.Read
            : SdmxCsv.StartsWith(row) ? SdmxCsv.Read
            : DataBrowserSheet.StartsWith(row) ? DataBrowserSheet.Read
            : null;
        if (read is not null && Admit(new Place(sheet.Name, row.Number), context))
        {
            read(sheet, row, context);
        }

        return read is not null;
    }

    public static bool Admit(Place place, SheetContext context) => context.RequireAgency(place, "Eurostat's tables");

    public static void ReportRagged(Place row, SheetContext context) => context.Findings.Error(
        FindingCode.RaggedRow,
        row,
        "the row does not have a cell for each heading. The file is cut short or damaged: download it again.");

    /// <param name="reference">The table's code in any of its forms. Null if the file does not give it.</param>
    public Download Of(string? reference, string? title, Place place, SheetContext context)
    {
        var id = reference is null ? null : DataSet.IdIn(reference);
        var download = id is null ? null : all.Find(other => other.Id == id);
        if (download is null)
        {
            download = new Download(id, title, place, context);
            all.Add(all.Count < MostTables ? download : throw Limits.Exceeded($"The file has more than {MostTables} tables"));
        }

        return download;
    }

    public void Finish() => all.ForEach(download => download.Finish());
}
