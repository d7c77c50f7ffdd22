using System.Security.Cryptography;
using System.Text;
using Csm.Intake;
using Csm.Method.Figures;
using CsvHelper;

namespace Csm.Benchmarks;

/// <summary>A large Eurostat download is streamed: it costs little more than its parsing, and in proportion to its size.</summary>
/// <remarks>
/// The baseline is the CSV library alone on the same bytes, making a string of every cell and keeping none. The reader makes no
/// strings of rows that it does not want, so it is also held against a stricter one: finding the rows, and the receipt's hash.
/// </remarks>
internal static class SdmxBenchmark
{
    private const int Years = 50;
    private const int LargeBytes = 60_000_000;

    public static async Task RunAsync()
    {
        // A tenth of the years in a tenth of the bytes: a tenth of the rows that are passed over, and of the figures that are kept.
        var (large, small) = (Download(LargeBytes, Years), Download(LargeBytes / 10, Years / 10));
        await SideBySide.CompareAsync(
            "60 MB of SDMX-CSV, against the CSV library alone making a string of every cell",
            atMost: 3, () => Read(large, Years), () => BarePass(large, readsCells: true), rounds: 9, warmUp: 3);
        await SideBySide.CompareAsync(
            "The same, against the library only finding the rows, plus the file's SHA-256",
            atMost: 3, () => Read(large, Years), () => HashAndFindRows(large), rounds: 9, warmUp: 3);
        await SideBySide.CompareAsync(
            "60 MB of SDMX-CSV, against 6 MB with a tenth of its figures",
            atMost: 12, () => Read(large, Years), () => Read(small, Years / 10), rounds: 9, warmUp: 3);
    }

    /// <summary>Made-up casualties of all states. As in a real download, most rows are breakdowns of the totals.</summary>
    private static byte[] Download(int length, int years)
    {
        var csv = new StringBuilder(
            "DATAFLOW,LAST UPDATE,freq,unit,accident,victim,pers_cat,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS\n");
        for (var type = 0; csv.Length < length; type++)
        {
            var rows =
                from victim in (string[])["KIL", "INJ_SRL"]
                from person in (string[])["PAS", "EMP", "LV_USR", "UA_PER", "OTH", "TOTAL"]
                from state in State.All
                from year in Enumerable.Range(2025 - years, years)
                select $"ESTAT:TRAN_SF_RAILVI(1.0),15/01/26 23:00:00,A,NR,{(type == 0 ? "TOTAL" : $"T{type}")},{victim},{person}," +
                    $"{state},{year},{year % 7 * (person == "TOTAL" ? 5 : 1)},{(year % 10 == 0 ? "p" : "")},\n";
            foreach (var row in rows.TakeWhile(_ => csv.Length < length))
            {
                csv.Append(row);
            }
        }

        return Encoding.UTF8.GetBytes(csv.ToString());
    }

    private static void Read(byte[] file, int years)
    {
        var read = FileReader.Read("download.csv", new MemoryStream(file), Sender.Agency, new DateOnly(2026, 3, 24));
        if (read.Submission?.Figures.Count != 12 * years * State.All.Count)
        {
            throw new InvalidOperationException("The download was not read whole.");
        }
    }

    /// <summary>The least that any reader must do, since a receipt needs the hash.</summary>
    private static void HashAndFindRows(byte[] file)
    {
        SHA256.HashData(file);
        BarePass(file, readsCells: false);
    }

    private static void BarePass(byte[] file, bool readsCells)
    {
        using var csv = CsvReader.Create(new MemoryStream(file), new CsvReaderOptions { Separator = ',' });
        while (csv.Read())
        {
            for (var column = 0; readsCells && column < csv.FieldCount; column++)
            {
                csv.GetString(column);
            }
        }
    }
}
