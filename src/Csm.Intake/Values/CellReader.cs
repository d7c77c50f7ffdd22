using System.Globalization;
using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Intake.Values;

/// <summary>Gives a cell its meaning. A cell that has none gives null, and a finding that says why.</summary>
internal sealed class CellReader(Sender sender, DateOnly today, FindingLog findings)
{
    private const int EarliestYear = 1970;
    private const int LatestYear = 2200;

    // Far above any railway's, and low enough that no sum or product of figures overflows.
    private const decimal LargestCount = 1e9m;
    private const decimal LargestDistance = 1e15m;

    /// <summary>An authority need not name its own state.</summary>
    public bool NeedsState => sender.State is null;

    public State? ReadState(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return sender.State ?? Missing<State>(cell, "the state's two-letter code");
        }

        if (!State.TryParse(cell.Text, out var state))
        {
            return Refuse<State>(
                FindingCode.UnknownState, cell, $"{cell.Quoted} is not a state's code. Use the two letters, such as PL or EL.");
        }

        return sender.State is not { } own || own == state ? state : Refuse<State>(
            FindingCode.OtherState,
            cell,
            $"this row is about {state.Name}, but the authority of {own.Name} reports for {own.Code} only. " +
            "Correct the code or remove the row.");
    }

    /// <summary>A year that figures can be reported for.</summary>
    public int? ReadYear(Cell cell) => ReadAnyYear(cell) is { } year && CanBeReported(year, cell) ? year : null;

    /// <summary>A year that may be still to come.</summary>
    public int? ReadAnyYear(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return Missing<int?>(cell, "the year");
        }

        if (cell.Text.Length != 4 || !int.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var year))
        {
            return Refuse<int?>(FindingCode.InvalidYear, cell, $"{cell.Quoted} is not a year. Write four digits, such as 2024.");
        }

        return year is >= EarliestYear and <= LatestYear ? year : Refuse<int?>(
            FindingCode.InvalidYear, cell, $"{cell.Quoted} is not between {EarliestYear} and {LatestYear}. Correct the year.");
    }

    public string? ReadText(Cell cell, string wanted) => cell.IsEmpty ? Missing<string>(cell, wanted) : cell.Text;

    public ReferenceKind? ReadKind(Cell cell) => Ids.TryParse<ReferenceKind>(cell.Text.ToLowerInvariant(), out var kind)
        ? kind
        : Refuse<ReferenceKind?>(
            FindingCode.InvalidReferenceValue, cell, $"{cell.Quoted} is no kind of value. Use nrv, cst, interim or discretionary.");

    public Indicator? ReadIndicator(Cell cell) => Indicator.TryParse(cell.Text.Replace(',', '.'), out var indicator)
        ? indicator
        : Refuse<Indicator>(
            FindingCode.InvalidReferenceValue, cell, $"{cell.Quoted} is no indicator. Use {string.Join(", ", Indicator.All)}.");

    /// <summary>Parsed from the text and not converted from a decimal, so that a derived value reads back to the last bit.</summary>
    public Risk? ReadRisk(Cell cell) =>
        cell.IsEmpty ? Missing<Risk?>(cell, "the value per billion")
        : ReadNumber(cell, LargestCount) is null ? null
        : new Risk(Math.Abs(double.Parse(cell.Text, CultureInfo.InvariantCulture)));

    public DateOnly? ReadDate(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return Missing<DateOnly?>(cell, "the date of the accident");
        }

        if (!DateOnly.TryParseExact(cell.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return Refuse<DateOnly?>(
                FindingCode.InvalidDate, cell, $"{cell.Quoted} is not a date. Write year, month and day, such as 2024-03-31.");
        }

        return CanBeReported(date.Year, cell) ? date : null;
    }

    public Category? ReadCategory(Cell cell)
    {
        if (Category.TryParse(cell.Text.ToLowerInvariant(), out var category))
        {
            return category;
        }

        var choices = $"one of {string.Join(", ", Category.All)}";
        return cell.IsEmpty
            ? Missing<Category>(cell, choices)
            : Refuse<Category>(FindingCode.UnknownCategory, cell, $"{cell.Quoted} is not a risk category. Use {choices}.");
    }

    /// <summary>A return is a common safety indicator, unless the Agency says otherwise.</summary>
    public Source? ReadSource(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return Source.Csi;
        }

        if (!Ids.TryParse<Source>(cell.Text.ToLowerInvariant(), out var source))
        {
            return Refuse<Source?>(
                FindingCode.UnknownSource, cell, $"{cell.Quoted} is not a source. Use csi, eurostat or annex-h, or leave it empty.");
        }

        return source == Source.Csi || sender.State is null ? source : Refuse<Source?>(
            FindingCode.AgencyOnly, cell, $"only the Agency may file figures as {cell.Quoted}. Remove this column.");
    }

    /// <summary>A figure in plain units. An empty cell says nothing, and is no fault.</summary>
    public decimal? ReadAmount(Cell cell, Quantity quantity) =>
        cell.IsEmpty ? null
        : quantity.Measure.IsCount ? ReadCount(cell)
        : ReadNumber(cell, LargestDistance / quantity.Scale) * quantity.Scale;

    public int? ReadCount(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return Missing<int?>(cell, "the number, or 0 for none");
        }

        var count = ReadNumber(cell, LargestCount);
        return count is null || decimal.IsInteger(count.Value) ? (int?)count : Refuse<int?>(
            FindingCode.FractionalCount, cell, $"{cell.Quoted} is a count, so it must be whole. Correct the number.");
    }

    private decimal? ReadNumber(Cell cell, decimal largest)
    {
        if (!PlainNumber.TryRead(cell.Text, out var number))
        {
            return Refuse<decimal?>(
                FindingCode.NotANumber,
                cell,
                $"{cell.Quoted} is not a number. Write digits only, with a dot before any decimals, such as 1234.5.");
        }

        if (number < 0)
        {
            return Refuse<decimal?>(
                FindingCode.Negative, cell, $"{cell.Quoted} is below zero. Correct it, or leave out a figure that is not known.");
        }

        // Abs, because a decimal keeps the sign of "-0".
        return number <= largest ? Math.Abs(number) : Refuse<decimal?>(
            FindingCode.OutOfRange, cell, $"{cell.Quoted} is far more than any railway has. Check the number and its unit.");
    }

    private bool CanBeReported(int year, Cell cell)
    {
        if (year < EarliestYear)
        {
            return Refuse<bool>(FindingCode.InvalidYear, cell, $"{cell.Quoted} is before {EarliestYear}. Correct the year.");
        }

        return year < today.Year || Refuse<bool>(
            FindingCode.YearNotOver, cell, $"{year} is not over yet. Correct the year, or send this row once it has ended.");
    }

    private T? Missing<T>(Cell cell, string wanted) =>
        Refuse<T>(FindingCode.MissingValue, cell, $"the cell is empty. Give {wanted}.");

    private T? Refuse<T>(string code, Cell cell, string message)
    {
        findings.Error(code, cell, message);
        return default;
    }
}
