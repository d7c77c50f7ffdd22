using System.Text.Unicode;
using Csm.Intake.Receipts;
using CsvHelper;

namespace Csm.Intake.Sheets;

/// <summary>Comma-separated text (RFC 4180) in UTF-8.</summary>
internal static class CsvSheet
{
    private static readonly CsvReaderOptions Options = new()
    {
        Separator = ',',
        HasHeader = false,
        TrimWhitespace = true,
        TrackLineNumbers = true,
        MaxRecordSize = 1024 * 1024,

        // Recovering would let one unclosed quote swallow the rows after it.
        MalformedData = CsvMalformedDataHandling.Throw,
    };

    public static Sheet Read(Stream content) => new(Name: null, RowsOf(content));

    private static IEnumerable<Row> RowsOf(Stream content)
    {
        using var csv = CsvReader.Create(content, Options, leaveOpen: true);
        while (Next(csv) is { } row)
        {
            yield return row;
        }
    }

    private static Row? Next(CsvReader csv)
    {
        try
        {
            return csv.Read() ? ToRow(csv.Current, (int)csv.LineNumber) : null;
        }
        catch (CsvFormatException malformed)
        {
            var line = (int)Math.Max(malformed.LineNumber, 1);
            throw new UnreadableFileException(
                FindingCode.Unreadable,
                $"Row {line}: the file is not CSV from here on. A quotation mark is out of place or never closed, " +
                "or the row is over 1 MiB long. Mend the row, or save the file again as \"CSV UTF-8\".",
                line);
        }
    }

    private static Row ToRow(CsvRow record, int line) => Utf8.IsValid(record.RawRecord) && !record.RawRecord.Contains((byte)0)
        ? new Row(line, Array.ConvertAll(record.ToArray(), cell => cell.Trim()))
        : throw new UnreadableFileException(
            FindingCode.Unreadable, $"Row {line}: this is not text in UTF-8. Save the file as \"CSV UTF-8\".", line);
}
