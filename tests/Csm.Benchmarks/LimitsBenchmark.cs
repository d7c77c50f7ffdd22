using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using Csm.Intake;
using Csm.Intake.Receipts;

namespace Csm.Benchmarks;

/// <summary>
/// A file past a limit is refused in seconds and in little memory. Each is read in a process of its own, for its peak.
/// </summary>
internal static class LimitsBenchmark
{
    public const string ReadOneFile = "--read";

    private const int Mebibyte = 1 << 20;
    private const string Headings = "state,year,total_killed\n";

    public static async Task RunAsync()
    {
        (string What, Action<Stream> Write)[] files =
        [
            ("A gzip of 1 GiB", file => Gzip(file, content => Fill(content, Headings, "0", 1024))),
            ("A zip of 1 GiB", file => Zip(file, "a.csv", content => Fill(content, Headings, "0", 1024))),
            ("A workbook with a cell of 200 MiB", file => Zip(file, "xl/workbook.xml", content => Fill(content, "<t>", "a", 200))),
            ("A cell of 60 MiB", file => Fill(file, Headings + "PL,2024,", "9", 60)),
            ("A row of 30 million cells", file => Fill(file, Headings, "1,", 60)),
            ("JSON nested 60 million deep", file => Fill(file, "{\"value\":", "[", 60)),
            ("250 MiB of faulty rows, gzipped", file => Gzip(file, content => Fill(content, Headings, "PL,2024,x\n", 250))),
            ("60 MiB of accidents",
                file => Fill(file, "state,date,category,killed,seriously_injured\n", "PL,2024-01-01,others,1,0\n", 60)),
        ];
        foreach (var (what, write) in files)
        {
            var path = Path.GetTempFileName();
            try
            {
                using (var file = File.Create(path))
                {
                    write(file);
                }

                await MeasureAsync(what, path);
            }
            finally
            {
                File.Delete(path);
            }
        }
    }

    /// <summary>Prints the code of the file's first error and this process's peak memory.</summary>
    public static void Read(string path)
    {
        using var file = File.OpenRead(path);
        var error = FileReader.Read(path, file, Sender.Agency, new DateOnly(2026, 3, 24)).Receipt.Findings
            .First(finding => finding.Severity == Severity.Error);
        using var process = Process.GetCurrentProcess();
        Console.Write(FormattableString.Invariant($"{error.Code} {process.PeakWorkingSet64}"));
    }

    private static async Task MeasureAsync(string what, string path)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, [ReadOneFile, path]) { RedirectStandardOutput = true };
        var answer = Array.Empty<string>();
        var time = await SideBySide.TimeAsync(async () =>
        {
            using var reader = Process.Start(start)!;
            answer = (await reader.StandardOutput.ReadToEndAsync()).Split(' ');
        });
        SideBySide.PrintMemory(
            FormattableString.Invariant($"{what}: `{answer[0]}` after {time.TotalSeconds:0.0} s"),
            300,
            long.Parse(answer[1], CultureInfo.InvariantCulture));
    }

    private static void Fill(Stream content, string start, string repeated, int mebibytes)
    {
        content.Write(Encoding.UTF8.GetBytes(start));
        var block = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(repeated, Mebibyte / repeated.Length)));
        for (var written = 0; written < mebibytes; written++)
        {
            content.Write(block);
        }
    }

    private static void Gzip(Stream file, Action<Stream> write)
    {
        using var content = new GZipStream(file, CompressionLevel.Fastest);
        write(content);
    }

    private static void Zip(Stream file, string member, Action<Stream> write)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Create);
        using var content = archive.CreateEntry(member, CompressionLevel.Fastest).Open();
        write(content);
    }
}
