using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;

namespace Csm.Intake.Layouts;

/// <summary>One arrangement of columns, told by its headings. What holds for every table is checked here.</summary>
internal abstract class Layout(Header header)
{
    protected const string StateColumn = "state";

    protected Header Header { get; } = header;

    /// <summary>What a message calls a sheet in this layout.</summary>
    protected abstract string Name { get; }

    /// <summary>The columns that it cannot do without, the state's aside.</summary>
    protected abstract IReadOnlyList<string> Required { get; }

    protected abstract IReadOnlyList<string> Optional { get; }

    protected virtual bool IsForAgencyOnly => false;

    public static void Read(Sheet sheet, CellReader cells, SubmissionDraft draft, FindingLog findings)
    {
        using var rows = sheet.Rows.Where(row => !row.IsBlank).GetEnumerator();
        if (!rows.MoveNext())
        {
            return;
        }

        var header = new Header(sheet.Name, rows.Current);
        var layout = ReferenceValueList.Recognise(header, findings) ?? AccidentList.Recognise(header)
            ?? LongReturn.Recognise(header, findings) ?? WideReturn.Recognise(header);
        if (layout is null)
        {
            ReportUnknown(header, findings);
        }
        else if (layout.IsForAgencyOnly && !cells.NeedsState)
        {
            findings.Error(FindingCode.AgencyOnly, header.Place, $"only the Agency may file {layout.Name}. Send it to the Agency.");
        }
        else if (layout.CheckHeadings(cells.NeedsState, findings))
        {
            layout.ReadRows(rows, cells, draft, findings);
        }
    }

    /// <summary>Reads every cell, even after one has failed, so that all findings come at once.</summary>
    protected abstract void ReadRow(Row row, CellReader cells, SubmissionDraft draft);

    /// <summary>Whether a heading that is neither required nor optional names figures.</summary>
    protected virtual bool HoldsFigures(string heading) => false;

    /// <summary>Whether a row may end before this column and leave no doubt about a number.</summary>
    protected virtual bool IsFreeText(string heading) => false;

    private static void ReportUnknown(Header header, FindingLog findings)
    {
        var first = header.Headings.First(heading => !heading.IsEmpty);
        findings.Error(
            FindingCode.UnknownLayout,
            first with { Place = header.Place },
            first.Text.AsSpan().ContainsAny(';', '\t')
                ? "the headings are not separated by commas. Save the file as CSV with commas between the cells."
                : $"the first row, which starts with {first.Quoted}, does not name the columns of any known file. " +
                  "A return has state, year and measures such as train_km, or state, year, measure and value. " +
                  "A list of worst accidents has state, date, category, killed and seriously_injured.");
    }

    /// <returns>False if the rows cannot be read under these headings.</returns>
    private bool CheckHeadings(bool needsState, FindingLog findings)
    {
        var missing = (needsState ? [StateColumn, .. Required] : Required).Where(name => !Header.Has(name)).ToList();
        foreach (var name in missing)
        {
            findings.Error(
                FindingCode.MissingColumn, Header.Place with { Column = name }, $"{Name} needs this column. Add it and fill it in.");
        }

        var known = new HashSet<string>([StateColumn, .. Required, .. Optional], StringComparer.OrdinalIgnoreCase);
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var heading in Header.Headings.Where(heading => !heading.IsEmpty && !HoldsFigures(heading.Text)))
        {
            if (!known.Contains(heading.Text))
            {
                findings.Warning(
                    FindingCode.UnknownColumn, heading, $"{Name} has no such column, so it was not read. Check the spelling.");
            }
            else if (!seen.Add(heading.Text))
            {
                findings.Error(FindingCode.DuplicateColumn, heading, "two columns have this heading. Remove or rename one.");
            }
        }

        return missing.Count == 0;
    }

    private void ReadRows(IEnumerator<Row> rows, CellReader cells, SubmissionDraft draft, FindingLog findings)
    {
        var headings = Header.Headings;
        var narrowest = headings.Count - headings.Reverse().TakeWhile(heading => IsFreeText(heading.Text)).Count();
        var unnamed = Enumerable.Range(0, headings.Count).Where(index => headings[index].IsEmpty).ToList();
        while (rows.MoveNext())
        {
            var row = rows.Current;
            if (row.Cells.Count < narrowest || row.Cells.Count > headings.Count)
            {
                ReportRagged(row, findings);
            }
            else if (!Territories.IsSkipped(Header.CellOf(row, StateColumn).Text))
            {
                ReportUnnamed(row, unnamed, findings);
                ReadRow(row, cells, draft);
            }
        }
    }

    /// <summary>One comma too many or too few moves every later number under the wrong heading.</summary>
    private void ReportRagged(Row row, FindingLog findings) => findings.Error(
        FindingCode.RaggedRow,
        Header.Place with { Row = row.Number },
        $"there are {Header.Headings.Count} headings, but this row has {row.Cells.Count} cells. " +
        (row.Cells.Count > Header.Headings.Count
            ? "Write numbers without commas, and put quotation marks around a text that has one."
            : "Check that the file was not cut short, and keep the comma of each empty cell."));

    /// <summary>Warns of each column without a heading once, at the first cell that has something in it.</summary>
    private void ReportUnnamed(Row row, List<int> unreported, FindingLog findings)
    {
        foreach (var cell in unreported.Select(index => Header.CellOf(row, index)).Where(cell => !cell.IsEmpty))
        {
            findings.Warning(FindingCode.UnknownColumn, cell, "this column has no heading, so it was not read. Give it one.");
        }

        unreported.RemoveAll(index => !Header.CellOf(row, index).IsEmpty);
    }
}
