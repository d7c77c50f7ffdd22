using System.Reflection;

namespace Csm.Reports.Bundles;

/// <summary>The list of a bundle's other files.</summary>
/// <param name="Version">That of the bundle's format.</param>
/// <param name="Release">That of the program that wrote it, with its commit.</param>
internal sealed record Manifest(int Version, string Release, IReadOnlyList<Manifest.Entry> Files)
{
    public const string Path = "manifest.json";

    /// <summary>Raise it when an earlier release would misread what is written.</summary>
    public const int LatestVersion = 1;

    public static string ThisRelease { get; } =
        typeof(Manifest).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <exception cref="UnreadableBundleException">There is none, or it is malformed or of a newer format.</exception>
    public static Manifest In(IEnumerable<BundleFile> files)
    {
        var file = files.FirstOrDefault(file => file.Path == Path)
            ?? throw new UnreadableBundleException($"It has no {Path}, so it is not a report's bundle.");

        // The version first: a newer format may have changed everything else.
        var version = BundleJson.Read<Versioned>(file).Version;
        return version <= LatestVersion ? BundleJson.Read<Manifest>(file) : throw new UnreadableBundleException(
            $"Its format is version {version}, and this release reads up to version {LatestVersion}. Use a newer release.");
    }

    /// <summary>The files that are changed, missing or extra.</summary>
    public IEnumerable<Discrepancy> Check(IEnumerable<BundleFile> files)
    {
        var found = files.ToLookup(file => file.Path);
        return
        [
            .. from entry in Files
               where !found.Contains(entry.Path)
               select new Discrepancy(entry.Path, "missing: the manifest lists it, and the bundle does not hold it."),
            .. from entry in Files
               from hash in found[entry.Path].Select(file => file.Sha256())
               where !hash.Equals(entry.Sha256, StringComparison.OrdinalIgnoreCase)
               select new Discrepancy(entry.Path, $"changed: its SHA-256 is {hash}, and the manifest has {entry.Sha256}."),
            .. from path in found.Select(copies => copies.Key).Except([Path, .. Files.Select(entry => entry.Path)])
               select new Discrepancy(path, "extra: the manifest does not list it."),
            .. from copies in found
               where copies.Count() > 1
               select new Discrepancy(copies.Key, "extra: the bundle holds more than one file of this name."),
        ];
    }

    internal sealed record Entry(string Path, string Sha256);

    private sealed record Versioned(int Version);
}
