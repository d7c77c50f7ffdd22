using Microsoft.AspNetCore.Http;

namespace Csm.Functions.Http;

/// <summary>A request that cannot be met. The caller gets it as <c>application/problem+json</c>.</summary>
internal sealed class ProblemException(int status, string detail) : Exception(detail)
{
    public int Status { get; } = status;

    public static ProblemException BadRequest(string detail) => new(StatusCodes.Status400BadRequest, detail);

    public static ProblemException NotFound(string detail) => new(StatusCodes.Status404NotFound, detail);
}
