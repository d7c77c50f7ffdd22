namespace Csm.Local;

/// <summary>The clone that this program was built in, which has the samples and Azurite's lock file.</summary>
internal static class Checkout
{
    public static string PathTo(params string[] parts)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CsmFunctions.sln")))
        {
            folder = folder.Parent ?? throw new RemedyException("Run this from a clone: dotnet run --project src/Csm.Local");
        }

        return Path.Combine([folder.FullName, .. parts]);
    }
}
