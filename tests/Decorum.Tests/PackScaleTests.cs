using Decorum.Formats.Gltf;
using Decorum.Formats.Importing;

namespace Decorum.Tests;

public sealed class PackScaleTests : IDisposable
{
    static readonly (string Name, Vec3 Size)[] Furniture =
    [
        ("armchair", new(0.85, 0.9, 0.8)),
        ("desk", new(1.3, 0.75, 0.65)),
        ("wardrobe", new(1.1, 2, 0.6)),
        ("nightstand", new(0.45, 0.53, 0.4)),
    ];

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    string KitText => File.ReadAllText(folder["kit.yaml"]);

    void Add(string name, Vec3 size, Vec3 at = default) =>
        folder.Write($"models/{name}.gltf", new BoxModel().With("box", size, at).ToBytes());

    void AddFurniture(double unitsInMetre, string prefix = "")
    {
        foreach (var (name, size) in Furniture)
            Add(prefix + name, size * unitsInMetre);
    }

    KitImport Import(double? scale = null) => KitImport.Run(folder["models"], folder["kit.yaml"], scale);

    static Prop Named(Kit kit, string name) => kit.Props.Single(prop => prop.Name == name);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(100, 0.01)]
    [InlineData(1000, 0.001)]
    [InlineData(0.5, 2)]
    [InlineData(4, 0.25)]
    public void Furniture_gives_the_scale(double unitsInMetre, double scale)
    {
        AddFurniture(unitsInMetre);
        Assert.All(Import().Kit.Props, prop => Assert.InRange(prop.Scale / scale, 0.97, 1.03));
    }

    [Fact]
    public void One_large_thing_outweighs_several_small_ones_and_nothing_is_resized()
    {
        Add("sarcophagus", new(0.9, 0.8, 2.3));
        Add("goblet", new(0.3, 0.6, 0.3));
        Add("plate", new(0.8, 0.1, 0.8));
        Add("bottle", new(0.3, 0.9, 0.3));
        Assert.All(Import().Kit.Props, prop => Assert.Equal(1, prop.Scale));
    }

    [Fact]
    public void A_misnamed_model_loses_its_tag_keeps_its_size_and_is_shown_first()
    {
        AddFurniture(1);
        Add("shower_gizmo", new(0.1, 0.3, 0.1));
        var (code, output, _) = Folder.Run("kit", "import", folder["models"], "--out", folder["kit.yaml"]);
        Prop gizmo = Named(KitFile.Read(folder["kit.yaml"]), "shower_gizmo");
        Assert.Equal((0, 0.3), (code, gizmo.Size.Y));
        Assert.Empty(gizmo.Tags);
        Assert.EndsWith("shower_gizmo: not recognised: named as shower, but 0.1 m long", output.TrimEnd());

        string sheet = File.ReadAllText(folder["kit.svg"]);
        Assert.Matches("(?s)>shower_gizmo<.*>armchair<", sheet);
        Assert.Contains("class=\"person\"", sheet);
    }

    [Fact]
    public void Centimetres_are_found_with_no_name_to_go_by()
    {
        Add("a", new(60, 90, 60));
        Add("b", new(120, 200, 40));
        KitImport import = Import();
        Assert.Equal(0.01, import.Kit.Props[0].Scale);
        Assert.Contains("unsure", Assert.Single(import.Notes));
    }

    [Fact]
    public void One_model_saved_in_centimetres_among_metres_is_brought_to_metres()
    {
        AddFurniture(1);
        Add("sofa", new(200, 85, 90));
        Assert.Equal(new Vec3(2, 0.85, 0.9), Named(Import().Kit, "sofa").Size);
    }

    [Fact]
    public void A_pack_with_Z_up_is_stood_up()
    {
        foreach (var (name, size) in Furniture)
            Add(name, new(size.X, size.Z, size.Y), at: new(0, -size.Z / 2, size.Y / 2));
        Kit kit = Import().Kit;
        Assert.All(Furniture, piece => Assert.Equal(piece.Size, Named(kit, piece.Name).Size));
        Assert.Contains("\nup: +z", KitText);
    }

    [Fact]
    public void A_spoon_modelled_on_end_lies_along_the_way_that_a_diner_faces()
    {
        AddFurniture(1);
        Add("spoon", new(0.01, 0.2, 0.04));
        Assert.Equal(new Vec3(0.04, 0.01, 0.2), Named(Import().Kit, "spoon").Size);
    }

    [Fact]
    public void Packs_in_folders_of_their_own_keep_scales_of_their_own()
    {
        AddFurniture(1, "first/");
        AddFurniture(0.4, "second/old_");
        Kit kit = Import().Kit;
        Assert.Equal(2, Named(kit, "wardrobe").Size.Y, 0.1);
        Assert.Equal(2, Named(kit, "old_wardrobe").Size.Y, 0.1);
    }

    [Fact]
    public void Another_pack_imported_into_a_kit_gets_its_own_scale()
    {
        Add("sofa", new(2, 0.85, 0.9));
        Import();
        AddFurniture(0.5);
        KitImport again = Import();
        Assert.Equal(0.85, Named(again.Kit, "sofa").Size.Y);
        Assert.Equal(0.75, Named(again.Kit, "desk").Size.Y, 0.03);
        Assert.StartsWith("Of another pack: armchair, desk", Assert.Single(again.Notes));
    }

    [Fact]
    public void Models_added_one_at_a_time_share_a_scale_which_one_command_corrects()
    {
        Add("sofa", new(2, 0.85, 0.9));
        Import();
        foreach (var (name, size) in Furniture.Append(("plate", new(0.3, 0.02, 0.3))))
        {
            Add(name, size * 2.1);
            Import();
        }
        Assert.Equal(2, Import().Kit.Props.Select(prop => prop.Scale).Distinct().Count());

        KitImport corrected = Import(scale: 0.5);
        Assert.Equal([1, 0.5, 0.5, 0.5, 0.5, 0.5], corrected.Kit.Props.Select(prop => prop.Scale));
        Assert.EndsWith("for 5 of the props.", corrected.Notes[0]);
    }

    [Fact]
    public void With_no_sure_thing_the_scale_is_called_unsure_and_small_things_keep_it_from_being_absurd()
    {
        Add("cask", new(1.1, 1.3, 1.1));
        Add("coffer", new(1.5, 1, 0.9));
        Add("tome", new(1.3, 0.3, 1));
        Add("vial", new(0.5, 1.2, 0.5));
        Add("jug", new(0.9, 1.3, 0.9));
        KitImport import = Import();
        Assert.InRange(import.Kit.Props[0].Scale, 0.4, 0.75);
        Assert.Contains("unsure", import.Notes[0]);
        Assert.Contains("times life size", import.Notes[1]);
    }

    [Fact]
    public void A_file_with_a_blank_name_takes_its_folder_s_and_a_reserved_word_stays_a_name()
    {
        Add("wardrobe/source/scene", new(1.1, 2, 0.6));
        Add("Null", new(1, 1, 1));
        Kit kit = Import().Kit;
        Assert.Equal(["Null", "wardrobe"], kit.Props.Select(prop => prop.Name));
        Assert.Equal("storage.wardrobe", kit.Props[1].Tags[0]);
    }

    [Fact]
    public void More_of_the_same_pack_keeps_the_scale_that_the_user_chose()
    {
        AddFurniture(0.5);
        Import(scale: 3);
        Add("sofa", new(1, 0.42, 0.45));
        Add("chair", new(0.22, 0.45, 0.22));
        Assert.All(Import().Kit.Props, prop => Assert.Equal(3, prop.Scale));
    }

    [Fact]
    public void Tags_and_mounts_follow_a_corrected_scale_but_the_user_s_own_tags_stay()
    {
        Add("lamp", new(0.4, 1.6, 0.4));
        Add("crate", new(0.8, 0.8, 0.8));
        Add("box", new(0.8, 0.8, 0.8));
        Assert.All(Import(scale: 0.3).Kit.Props, prop => Assert.Equal(Mount.Surface, prop.Mount));
        string edited = KitText
            .Replace("scale: 0.3", "scale: 1")
            .Replace("box: {tags: [storage-box]", "box: {tags: [toy]");
        folder.Write("kit.yaml", edited);

        Kit kit = KitFile.Read(folder["kit.yaml"]);
        Assert.Equal(["small.toy", "container.crate", "light.floor-lamp"], kit.Props.Select(prop => prop.Tags[0]));
        Assert.Equal([Mount.Surface, Mount.Floor, Mount.Floor], kit.Props.Select(prop => prop.Mount));
        Assert.Contains("crate is crate, lamp is floor-lamp", Folder.Run("kit", "check", folder["kit.yaml"]).Error);
        Assert.Equal(edited, KitText);

        Import();
        Assert.Contains("lamp: {tags: [floor-lamp]}  # guessed: floor-lamp", KitText);
        Assert.Contains("box: {tags: [toy]}", KitText);
        Assert.Empty(KitFile.Read(folder["kit.yaml"]).Warnings);
    }

    [Fact]
    public void A_kit_scaled_up_for_giants_keeps_its_tags()
    {
        AddFurniture(1);
        string[] tags = [.. Import().Kit.Props.Select(prop => prop.Tags[0])];
        folder.Write("kit.yaml", KitText.Replace("scale: 1 ", "scale: 4 "));
        Kit giants = Import().Kit;
        Assert.Equal(8, Named(giants, "wardrobe").Size.Y);
        Assert.Equal(tags, giants.Props.Select(prop => prop.Tags[0]));
    }

    [Theory]
    [InlineData("dining-table", "stand.table")]
    [InlineData("bookcase", "storage.shelving")]
    [InlineData("dining-chair", "seat.chair")]
    [InlineData("sofa", "seat.sofa")]
    [InlineData("double-bed", "bed")]
    [InlineData("dresser", "storage.cabinet")]
    [InlineData("toilet", null)]
    [InlineData("barrel", null)]
    public void A_model_whose_name_says_nothing_is_known_by_its_shape_or_not_at_all(string prop, string? kind)
    {
        folder.Write("models/mesh_017.glb", GlbWriter.Write(Named(Starter.Kit, prop), null));
        KitImport import = Import(scale: 1);
        Assert.Equal(kind is null ? [] : [kind], import.Kit.Props[0].Tags.Take(1));
        Assert.Single(import.Doubts);
    }
}
