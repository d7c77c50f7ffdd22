using System.Globalization;

namespace Csm.Method.Risks;

/// <summary>Article 3(d): fatalities and weighted serious injuries. Ten seriously injured count as one killed.</summary>
public readonly record struct Fwsi
{
    private Fwsi(decimal value) => Value = value;

    public static Fwsi Zero => default;

    /// <summary>Exact, so that 3 seriously injured are 0.3 and not nearly so.</summary>
    public decimal Value { get; }

    /// <summary>Counted in seriously injured, which makes it a whole number.</summary>
    internal double Tenths => Math.Round((double)Value * 10);

    public static Fwsi operator +(Fwsi left, Fwsi right) => new(left.Value + right.Value);

    public static Fwsi operator -(Fwsi left, Fwsi right) => Of(left.Value - right.Value, 0);

    public static bool operator >(Fwsi left, Fwsi right) => left.Value > right.Value;

    public static bool operator <(Fwsi left, Fwsi right) => left.Value < right.Value;

    public static Fwsi Of(decimal killed, decimal seriouslyInjured)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(killed, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(seriouslyInjured, 0);
        return new Fwsi(killed + (seriouslyInjured / 10));
    }

    public override string ToString() => Value.ToString("0.0", CultureInfo.InvariantCulture);
}
