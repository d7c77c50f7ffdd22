using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace Csm.Reports.Page;

/// <summary>Markup, written as an interpolated string. Every string in a hole is escaped, so a sender's text stays text.</summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder markup = new(literalLength + (8 * formattedCount));

    /// <summary>For this project's own style sheet and script, and nothing else.</summary>
    public static Html Verbatim(string source)
    {
        var html = new Html(source.Length, 0);
        html.AppendLiteral(source);
        return html;
    }

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(string? text) => markup.Append(Encoder.Encode(text ?? ""));

    public void AppendFormatted(double number) => markup.Append(CultureInfo.InvariantCulture, $"{number:0.##}");

    public void AppendFormatted(Html? html) => markup.Append(html?.markup);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (var part in parts)
        {
            AppendFormatted(part);
        }
    }

    public override string ToString() => markup.ToString();
}
