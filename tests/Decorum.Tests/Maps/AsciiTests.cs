using System.Text;
using static Decorum.Tests.Drawn;

namespace Decorum.Tests;

public sealed class AsciiTests : IDisposable
{
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    Plan Read(params string[] rows) => PlanFile.Read(folder.Write("level.txt", string.Join("\n", rows)));

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "  \n")]
    public void A_grid_reads_the_same_however_it_was_saved(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
        [
            .. encoding.GetPreamble(),
            .. encoding.GetBytes(lineEnd + string.Join(lineEnd, TwoRooms) + lineEnd),
        ];
        AssertTwoRooms(PlanFile.Read(folder.Write("level.txt", bytes)), OpeningKind.Door);
    }

    [Fact]
    public void The_floor_may_be_blank() =>
        AssertTwoRooms(Read([.. TwoRooms.Select(row => row.Replace('.', ' '))]), OpeningKind.Door);

    [Fact]
    public void A_plus_where_lines_meet_is_a_corner() =>
        AssertTwoRooms(
            Read("+---+-----+", "|...|.....|", "|...+.....|", "|...|.....|", "|...|.....|", "+---+-----+"),
            OpeningKind.Door
        );

    [Fact]
    public void Among_walls_of_lines_a_hash_is_a_corridor()
    {
        Plan plan = Read(
            "-----",
            "|...|      -----",
            "|...+######+...|",
            "|...|      |...|",
            "-----      |...|",
            "           -----"
        );
        Assert.Equal(["room-1", "room-2", "corridor-1"], plan.Rooms.Select(room => room.Id));
        Assert.Equal([0, 2, 1], plan.Graph().Steps);
    }

    [Fact]
    public void A_first_line_may_give_the_scale() =>
        Assert.Equal(4 * 33, Read(["metres-per-tile: 2", .. TwoRooms]).Rooms.Sum(room => room.Area), tolerance: 0.01);

    [Fact]
    public void An_unknown_sign_is_floor_and_is_warned_of()
    {
        Plan plan = Read("#####", "#...#", "#.g.#", "#...#", "#####");
        Assert.Equal(9, plan.Rooms[0].Area);
        Assert.Contains(
            "level.txt:3:3: warning: unknown signs were taken for floor: \"g\"",
            Assert.Single(plan.Warnings)
        );
    }

    [Fact]
    public void A_plan_under_a_banner_of_comments_is_no_grid()
    {
        string banner = new('#', 80);
        Assert.Equal("a", Read(banner, banner, banner, "rooms: [{id: a, size: [3, 3]}]").Rooms[0].Id);
    }

    [Theory]
    [InlineData("####\n#\t.#\n####", "level.txt:2:2: a tab")]
    [InlineData("####\n####\n####", "has no room")]
    public void A_mistake_is_named(string text, string message) =>
        Assert.Contains(message, Sample.Error(() => Read(text)));

    /// <summary>Whatever is painted, the rooms that are found must be ones that the furnisher takes.</summary>
    [Fact]
    public void Random_grids_give_sound_rooms_that_cover_no_wall() => Assert.All(Enumerable.Range(1, 60), seed =>
        {
            var random = new Random(seed);
            char[][] cells = [.. Enumerable.Range(0, 18).Select(_ => new string('#', 24).ToCharArray())];
            for (int i = 0; i < 14; i++)
                Fill('.', random.Next(1, 8), random.Next(1, 7));
            Fill('.', 4, 4);
            foreach (char sign in "++++++###=~")
                Fill(sign, 1, 1);

            Plan plan = Read([.. cells.Select(row => new string(row))]);
            WayNames.CheckUnique(plan.Graph());
            for (int z = 0; z < cells.Length; z++)
            {
                IEnumerable<int> walls = Enumerable.Range(0, cells[z].Length).Where(x => cells[z][x] == '#');
                Assert.All(walls, x => Assert.Null(plan.RoomAt(x + 0.5, z + 0.5)));
            }

            void Fill(char sign, int width, int depth)
            {
                int left = random.Next(1, cells[0].Length - width);
                foreach (char[] row in cells.Skip(random.Next(1, cells.Length - depth)).Take(depth))
                    Array.Fill(row, sign, left, width);
            }
        });
}
