using System.Globalization;
using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Intake.Values;

/// <summary>Reads the cells that say what a number is about. One that says nothing sound gives null, and a finding.</summary>
internal sealed class CellReader(Sender sender, DateOnly today, Habit dateOrder, FindingLog findings)
{
    public const int EarliestYear = 1970;
    public const int LatestYear = 2200;

    /// <summary>Four digits, however a spreadsheet has dressed them: 2024, 2024.0, 2,024, 2024 (p).</summary>
    public static int? YearIn(string text)
    {
        if (text is [not '0', _, _, _] && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var plainYear))
        {
            return plainYear;
        }

        var (withDot, withComma) =
            Numeral.Of(text is [_, _, _, _, .. " (p)" or " (provisional)"] ? text[..4] : text.TrimEnd('.'));
        return Whole(withDot) ?? Whole(withComma);

        static int? Whole(string? plain) =>
            plain is not null && Numeral.ValueOf(plain) is >= 1000 and <= 9999 and var year && decimal.IsInteger(year)
                ? (int)year
                : null;
    }

    public State? ReadState(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return sender.State ?? findings.Missing<State>(cell, "the state's two-letter code");
        }

        if (Territories.StateNamed(cell.Text) is not { } state)
        {
            return findings.Refuse<State>(
                FindingCode.UnknownState, cell, $"{cell.Quoted} is not a state. Use its two-letter code, such as PL or EL.");
        }

        return sender.State is not { } own || own == state ? state : findings.Refuse<State>(
            FindingCode.OtherState,
            cell,
            $"this is about {state.Name}, but the authority of {own.Name} reports for {own.Code} only. " +
            "Correct the state or remove its figures.");
    }

    /// <summary>A year that figures can be reported for.</summary>
    public int? ReadYear(Cell cell) => ReadAnyYear(cell) is { } year && IsOver(year, cell) ? year : null;

    /// <summary>A year that may be still to come.</summary>
    public int? ReadAnyYear(Cell cell) =>
        cell.IsEmpty ? findings.Missing<int?>(cell, "the year")
        : YearIn(cell.Text) is not { } year ? findings.Refuse<int?>(
            FindingCode.InvalidYear, cell, $"{cell.Quoted} is not a year. Write four digits, such as 2024.")
        : IsWithinReason(year, cell) ? year
        : null;

    public DateOnly? ReadDate(Cell cell) =>
        cell.IsEmpty ? findings.Missing<DateOnly?>(cell, "the date of the accident")
        : Settle(WrittenDate.Of(cell.Text), cell) is { } date && IsWithinReason(date.Year, cell) && IsOver(date.Year, cell) ? date
        : null;

    public Category? ReadCategory(Cell cell)
    {
        if (Label.Of(cell.Text).Category is { } category)
        {
            return category;
        }

        var choices = $"one of {string.Join(", ", Category.All)}";
        return cell.IsEmpty
            ? findings.Missing<Category>(cell, choices)
            : findings.Refuse<Category>(FindingCode.UnknownCategory, cell, $"{cell.Quoted} is not a risk category. Use {choices}.");
    }

    /// <summary>A return is a common safety indicator, unless the Agency says otherwise.</summary>
    public Source? ReadSource(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return Source.Csi;
        }

        if (!Ids.TryParse<Source>(Words.Of(cell.Text).Replace(' ', '-'), out var source))
        {
            return findings.Refuse<Source?>(
                FindingCode.UnknownSource, cell, $"{cell.Quoted} is not a source. Use csi, eurostat or annex-h, or leave it empty.");
        }

        return source == Source.Csi || sender.IsAgency ? source : findings.Refuse<Source?>(
            FindingCode.AgencyOnly, cell, $"only the Agency may file figures as {cell.Quoted}. Remove this column.");
    }

    public ReferenceKind? ReadKind(Cell cell) => Ids.TryParse<ReferenceKind>(Words.Of(cell.Text), out var kind)
        ? kind
        : findings.Refuse<ReferenceKind?>(
            FindingCode.InvalidReferenceValue, cell, $"{cell.Quoted} is no kind of value. Use nrv, cst, interim or discretionary.");

    /// <summary>A spreadsheet takes an indicator for a number, and may write 1,1 or 2.0.</summary>
    public Indicator? ReadIndicator(Cell cell) =>
        Indicator.TryParse(cell.Text is [var whole, '.' or ',', '0'] ? $"{whole}" : cell.Text.Replace(',', '.'), out var indicator)
            ? indicator
            : findings.Refuse<Indicator>(
                FindingCode.InvalidReferenceValue, cell, $"{cell.Quoted} is no indicator. Use {string.Join(", ", Indicator.All)}.");

    /// <summary>The day comes first, as everywhere in Europe, unless the sheet's other dates show the American order.</summary>
    private DateOnly? Settle(WrittenDate written, Cell cell)
    {
        if (!written.IsDate)
        {
            return findings.Refuse<DateOnly?>(
                FindingCode.InvalidDate,
                cell,
                $"{cell.Quoted} is not a date, or does not show which part is the year. Write it in the form 2024-03-31.");
        }

        if (written is not ({ } dayFirst, { } monthFirst))
        {
            dateOrder.Show(written.DayFirst is null ? Way.Second : Way.First);
            return written.DayFirst ?? written.MonthFirst;
        }

        return (dayFirst == monthFirst ? Way.First : dateOrder.Ask()) switch
        {
            Way.Second => monthFirst,
            Way.Both => findings.Refuse<DateOnly?>(FindingCode.InvalidDate, cell, string.Create(
                CultureInfo.InvariantCulture,
                $"{cell.Quoted} could be {dayFirst:yyyy-MM-dd} or {monthFirst:yyyy-MM-dd}, as the file has dates in both " +
                $"orders. Write the one that is meant, with the year first.")),
            _ => dayFirst,
        };
    }

    private bool IsWithinReason(int year, Cell cell) => year is >= EarliestYear and <= LatestYear || findings.Refuse<bool>(
        FindingCode.InvalidYear, cell, $"{year} is not between {EarliestYear} and {LatestYear}. Correct the year.");

    private bool IsOver(int year, Cell cell) => year < today.Year || findings.Refuse<bool>(
        FindingCode.YearNotOver, cell, $"{year} is not over yet. Correct the year, or send its figures once it has ended.");
}
