using Mono.Cecil;

namespace Decorum.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData(
        typeof(Scene),
        "Decorum",
        "Geometry Documents Seeds Kits Plans Scenes Scanning Spaces Clutter Furnishing Loot Blackboard Worlds Runtime"
    )]
    [InlineData(
        typeof(SceneFile),
        "Decorum.Formats",
        "Documents Meshes Converters Meshopt Gltf Obj Models Props LevelMeshes Pictures Recipes Levels SceneJson "
            + "Exports Importing Batches Landscapes Reports Projects"
    )]
    public void A_folder_uses_only_those_before_it(Type inAssembly, string root, string folders)
    {
        List<string> order = [.. folders.Split(' ').Select(folder => $"{root}.{folder}")];
        using var module = ModuleDefinition.ReadModule(inAssembly.Assembly.Location);
        TypeDefinition[] types =
        [
            .. module.GetTypes().Where(type => FolderOf(type).StartsWith(root + ".", StringComparison.Ordinal)),
        ];
        Assert.Equal(order.Order(), types.Select(FolderOf).Distinct().Order());
        string[] wrong =
        [
            .. types
                .SelectMany(type =>
                    Uses(type)
                        .Where(used => order.IndexOf(FolderOf(used)) > order.IndexOf(FolderOf(type)))
                        .Select(used => $"{Outer(type)} uses {Outer(used)}")
                )
                .Distinct(),
        ];
        Assert.True(wrong.Length == 0, string.Join("\n", wrong));
    }

    [Fact]
    public void The_library_that_a_game_ships_touches_no_files()
    {
        using var module = ModuleDefinition.ReadModule(typeof(Scene).Assembly.Location);
        Assert.Empty(
            module
                .GetTypeReferences()
                .Select(type => type.FullName)
                .Intersect(["System.IO.File", "System.IO.FileStream", "System.IO.Directory", "System.Console"])
        );
    }

    static TypeReference Outer(TypeReference type) => type.DeclaringType is { } outer ? Outer(outer) : type;

    static string FolderOf(TypeReference type) => Outer(type).Namespace;

    static IEnumerable<TypeReference> Uses(TypeDefinition type)
    {
        var fields = type.Fields.Select(field => field.FieldType);
        var bases = type.Interfaces.Select(face => face.InterfaceType).Append(type.BaseType);
        var signatures = type.Methods.SelectMany(method =>
            method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)
        );
        var operands = type
            .Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand as TypeReference ?? (step.Operand as MemberReference)?.DeclaringType);
        return fields.Concat(bases).Concat(signatures).Concat(operands).SelectMany(Parts);
    }

    static IEnumerable<TypeReference> Parts(TypeReference type) =>
        type switch
        {
            null or GenericParameter => [],
            GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
            TypeSpecification wrapped => Parts(wrapped.ElementType),
            _ => [type],
        };
}
