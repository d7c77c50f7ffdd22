using UglyToad.PdfPig;

namespace Csm.Backend.Tests.Rig;

internal static class Pdf
{
    /// <summary>The words of one page, or of all.</summary>
    public static string Text(byte[] pdf, int? page = null)
    {
        using var document = PdfDocument.Open(pdf);
        var pages = page is { } number ? [document.GetPage(number)] : document.GetPages();
        return string.Join(' ', pages.SelectMany(each => each.GetWords()).Select(word => word.Text));
    }
}
