using System.Text.Json;
using Csm.Tests.Support;

namespace Csm.Cli.Tests;

public sealed class PackageTests
{
    private static readonly string Dependencies = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "csm.deps.json"));

    [Fact]
    public void The_notices_list_the_libraries_that_the_tool_holds_and_no_others()
    {
        var held = JsonElement.Parse(Dependencies).GetProperty("libraries").EnumerateObject()
            .Where(library => library.Value.GetProperty("type").ValueEquals("package"))
            .Select(library => library.Name.Split('/')[0]);
        var listed = File.ReadLines(Repository.PathTo("THIRD-PARTY-NOTICES.md"))
            .SkipWhile(line => !line.StartsWith("|---", StringComparison.Ordinal)).Skip(1).TakeWhile(line => line.Length > 0)
            .Select(row => row.Split('|')[1].Trim());

        Assert.Equal(held.Order(StringComparer.Ordinal), listed.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_tool_holds_PDFsharp_without_its_proprietary_fonts()
    {
        Assert.Contains("PdfSharp.dll", Dependencies, StringComparison.Ordinal);
        Assert.DoesNotContain("WPFonts", Dependencies, StringComparison.Ordinal);
    }
}
