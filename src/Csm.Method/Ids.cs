using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Steps;

namespace Csm.Method;

/// <summary>How files and JSON spell enumerations: <c>PossibleDeterioration</c> is <c>possible-deterioration</c>.</summary>
/// <seealso cref="Source"/>
/// <seealso cref="ReferenceKind"/>
/// <seealso cref="StepResult"/>
/// <seealso cref="Outcome"/>
public static class Ids
{
    public static string Id<T>(this T value) where T : struct, Enum => Table<T>.Ids[value];

    public static bool TryParse<T>(string id, out T value) where T : struct, Enum => Table<T>.Values.TryGetValue(id, out value);

    /// <exception cref="ArgumentException">No member has that id.</exception>
    public static T Parse<T>(string id) where T : struct, Enum =>
        TryParse<T>(id, out var value) ? value : throw new ArgumentException($"'{id}' is no {typeof(T).Name}.", nameof(id));

    private static class Table<T> where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Ids = Enum.GetValues<T>().ToDictionary(
            value => value, value => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));

        public static readonly Dictionary<string, T> Values = Ids.ToDictionary(pair => pair.Value, pair => pair.Key);
    }
}
