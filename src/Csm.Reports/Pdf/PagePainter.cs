using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Annotations;
using PdfSharp.UniversalAccessibility;

namespace Csm.Reports.Pdf;

/// <summary>Draws marks on new pages, and builds the structure tree from their tags.</summary>
internal sealed class PagePainter(PdfDocument pdf)
{
    private readonly UAManager accessibility = UAManager.ForDocument(pdf);

    /// <summary>The elements that have been begun and not ended. They stay open from one page to the next.</summary>
    private readonly List<Tag> open = [];

    private StructureBuilder Structure => accessibility.StructureBuilder;

    /// <param name="marks">Placed from the paper's top left corner, in reading order.</param>
    public PdfPage Paint(IReadOnlyList<Mark> marks)
    {
        var page = pdf.AddPage();
        (page.Width, page.Height) = (XUnit.FromPoint(Theme.PageWidth), XUnit.FromPoint(Theme.PageHeight));
        using var graphics = XGraphics.FromPdfPage(page);

        accessibility.BeginGraphicMode();
        Structure.BeginArtifact();
        foreach (var box in marks.OfType<Box>())
        {
            graphics.DrawRectangle(new XSolidBrush(box.Colour), box.X, box.Y, box.Width, box.Height);
        }

        foreach (var furniture in marks.OfType<Lettering>().Where(lettering => lettering.Tag is null))
        {
            Draw(furniture);
        }

        accessibility.BeginGraphicMode();
        Structure.End();

        foreach (var mark in marks)
        {
            if (mark is Link link)
            {
                Begin(link, page);
            }
            else if (mark is Lettering { Tag: { } tag } lettering)
            {
                Enter(tag.Path);
                Draw(lettering);
            }
        }

        Structure.EndMarkedContentsWithId();
        return page;

        void Draw(Lettering lettering) =>
            graphics.DrawString(lettering.Words, lettering.Font, new XSolidBrush(lettering.Colour), lettering.X, lettering.Y);
    }

    private void Begin(Link link, PdfPage page)
    {
        Enter([.. link.Tag.Path.SkipLast(1)]);
        var area = new XRect(link.X, Theme.PageHeight - link.Y - link.Height, link.Width, link.Height);
        Structure.BeginElement(PdfLinkAnnotation.CreateDocumentLink(new PdfRectangle(area), link.Page), link.Description);
        page.Elements.SetName("/Tabs", "/S");
        open.Add(link.Tag);
    }

    private void Enter(IReadOnlyList<Tag> path)
    {
        var shared = open.Zip(path).TakeWhile(pair => pair.First == pair.Second).Count();
        for (; open.Count > shared; open.RemoveAt(open.Count - 1))
        {
            Structure.End();
        }

        foreach (var tag in path.Skip(shared))
        {
            Structure.BeginBlockLevelElement(tag.Role);
            open.Add(tag);
            if (tag.Scope is not null || tag.ColumnSpan > 1)
            {
                Structure.CurrentStructureElement.Elements["/A"] = CellAttributes(tag);
            }
        }
    }

    private PdfDictionary CellAttributes(Tag cell)
    {
        var attributes = new PdfDictionary(pdf);
        attributes.Elements.SetName("/O", "/Table");
        attributes.Elements.SetInteger("/ColSpan", cell.ColumnSpan);
        if (cell.Scope is not null)
        {
            attributes.Elements.SetName("/Scope", "/" + cell.Scope);
        }

        return attributes;
    }
}
