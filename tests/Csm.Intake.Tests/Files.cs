using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace Csm.Intake.Tests;

/// <summary>Makes the files that tests hand in.</summary>
internal static class Files
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] content, int times = 1) => Written(file =>
    {
        using var gzip = new GZipStream(file, CompressionLevel.Fastest);
        for (var time = 0; time < times; time++)
        {
            gzip.Write(content);
        }
    });

    /// <summary>Stored and not deflated, so that a test can find a digit in it.</summary>
    public static byte[] Zip(params IEnumerable<(string Name, byte[] Content)> members) => Written(file =>
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Create);
        foreach (var (name, content) in members)
        {
            using var member = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
            member.Write(content);
        }
    });

    /// <summary>Sheets written with <c>|</c> between the cells. <c>#1.5</c> is a number cell, and anything else is text.</summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets) => Workbook(_ => { }, sheets);

    public static byte[] Workbook(Action<XLWorkbook> finish, params (string Name, string Rows)[] sheets) => Written(file =>
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = workbook.AddWorksheet(name);
            foreach (var (row, line) in rows.Split('\n').Index())
            {
                foreach (var (column, text) in line.Split('|').Index().Where(cell => cell.Item.Length > 0))
                {
                    sheet.Cell(row + 1, column + 1).Value =
                        text is ['#', .. var number] ? double.Parse(number, CultureInfo.InvariantCulture) : text;
                }
            }
        }

        finish(workbook);
        workbook.SaveAs(file);
    });

    public static byte[] Written(Action<Stream> write)
    {
        using var file = new MemoryStream();
        write(file);
        return file.ToArray();
    }
}
