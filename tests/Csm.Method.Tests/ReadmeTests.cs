using System.Reflection;
using Csm.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Csm.Method.Tests;

public sealed class ReadmeTests
{
    private static readonly string[] Readme = File.ReadAllLines(Repository.PathTo("src", "Csm.Method", "README.md"));

    [Fact]
    public void The_example_has_ten_lines() => Assert.Equal(10, Block("csharp").Count(line => line.Length > 0));

    [Fact]
    public void The_example_compiles_and_prints_what_the_readme_says()
    {
        var program = Compiled(string.Join('\n', Block("csharp")));

        Assert.Equal(Block("text").Single(), OutputOf(program).TrimEnd());
    }

    private static IEnumerable<string> Block(string language) =>
        Readme.SkipWhile(line => line != $"```{language}").Skip(1).TakeWhile(line => line != "```");

    /// <summary>As in a new console project, but for its implicit usings other than <c>System</c>.</summary>
    private static Assembly Compiled(string source)
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["System", ..] or ["Csm", "Method", "dll"]);
        var compilation = CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText("global using System;"), CSharpSyntaxTree.ParseText(source)],
            libraries.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image).Diagnostics);
        return Assembly.Load(image.ToArray());
    }

    private static string OutputOf(Assembly program)
    {
        var console = Console.Out;
        using var output = new StringWriter();
        Console.SetOut(output);
        try
        {
            program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(console);
        }
    }
}
