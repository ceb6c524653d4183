using System.Reflection;
using System.Reflection.Emit;

namespace Unpopular.Tests.Architecture;

/// <summary>Reads compiled code, because the source leaves the type in a call such as <c>Store(x)</c> unsaid.</summary>
internal static class GenericCalls
{
    private const BindingFlags Own =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    // A call's operand is a token, whose last byte names a table. This table lists the uses of generic methods.
    private const byte GenericMethodsTable = 0x2B;

    public static IEnumerable<MethodBase> MadeBy(Type type)
    {
        var nested = type.GetNestedTypes(Own).SelectMany(MadeBy);
        return type.GetMethods(Own).SelectMany(MadeBy).Concat(nested);
    }

    private static IEnumerable<MethodBase> MadeBy(MethodInfo method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var i = 0; i + sizeof(int) < code.Length; i++)
        {
            var isCall = code[i] == OpCodes.Call.Value || code[i] == OpCodes.Callvirt.Value;
            if (!isCall || code[i + sizeof(int)] != GenericMethodsTable)
                continue;

            if (Resolve(BitConverter.ToInt32(code, i + 1), method) is { } called)
                yield return called;
        }
    }

    private static MethodBase? Resolve(int token, MethodInfo caller)
    {
        try
        {
            var typeArguments = caller.DeclaringType!.GetGenericArguments();
            return caller.Module.ResolveMethod(token, typeArguments, caller.GetGenericArguments());
        }
        catch (ArgumentException)
        {
            // These bytes were part of another instruction, and only looked like a call.
            return null;
        }
    }
}
