namespace Csm.Local.Emulator;

/// <summary>Gives one process a folder to itself. The system lets go when that process ends, however it ends.</summary>
internal static class FolderLock
{
    /// <returns>Null while another has it.</returns>
    public static FileStream? TryTake(string folder)
    {
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, ".lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
