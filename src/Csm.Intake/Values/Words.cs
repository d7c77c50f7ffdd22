using System.Globalization;
using System.Text;

namespace Csm.Intake.Values;

/// <summary>Reduces a label to its words, so that <c>Train-km (million)</c> and <c>trainKm_million</c> are the same.</summary>
internal static class Words
{
    private const int LongestLabel = 300;
    private const string Accented = "àáâãäåăāąçćčďđèéêëēėęěģìíîïīįıķĺļľłñńņňòóôõöøőŕřśşšșţťțùúûüūůűųýźżžάέήίόύώς";
    private const string Plain = "aaaaaaaaacccddeeeeeeeegiiiiiiikllllnnnnooooooorrsssstttuuuuuuuuyzzzαεηιουωσ";

    /// <summary>Lower case, without accents, one space between words. <c>%</c> is a word, and a footnote's mark is none.</summary>
    public static string Of(string label)
    {
        if (label.Length > LongestLabel)
        {
            return "…";
        }

        var text = label is [_, .., '(' or '[', >= '1' and <= '9', ')' or ']'] ? label[..^3] : label;
        text = text.Replace("10³", "1000", StringComparison.Ordinal).Replace("10⁶", "1000000", StringComparison.Ordinal);
        var (words, previous) = (new StringBuilder(), ' ');
        foreach (var written in text)
        {
            var letter = Narrow(written);
            if (char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format)
            {
                continue;
            }

            if (IsPartOfWord(letter))
            {
                words.Append(words.Length > 0 && StartsWord(previous, letter) ? " " : "").Append(Fold(letter));
            }

            previous = letter;
        }

        return words.ToString();
    }

    /// <summary>The ordinary form of a full-width letter, digit or sign.</summary>
    public static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter;

    private static bool IsPartOfWord(char letter) => char.IsLetterOrDigit(letter) || letter is '%' or '\uFFFD';

    private static bool StartsWord(char previous, char letter) =>
        !IsPartOfWord(previous) || char.IsLetter(previous) != char.IsLetter(letter)
        || (char.IsLower(previous) && char.IsUpper(letter));

    private static char Fold(char letter)
    {
        var lower = char.ToLowerInvariant(letter);
        return !char.IsAscii(lower) && Accented.IndexOf(lower, StringComparison.Ordinal) is >= 0 and var index
            ? Plain[index]
            : lower;
    }
}
