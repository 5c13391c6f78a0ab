using System.Text;
using System.Text.RegularExpressions;

namespace Decorum.Formats.Converters;

/// <summary>
/// Reads the unit and the axes that an FBX file states, binary or text. Some releases of Assimp pass over them, and a
/// model must be the same whichever program converts it.
/// </summary>
internal sealed class FbxAxes(byte[] bytes)
{
    /// <summary>The settings come before the meshes, and after a thumbnail at the most.</summary>
    const int HeadBytes = 1 << 20;

    const double MetresPerCentimetre = 0.01;

    /// <summary>One character for each byte.</summary>
    readonly string head = Encoding.GetEncoding("iso-8859-1").GetString(bytes, 0, Math.Min(bytes.Length, HeadBytes));

    /// <summary>From the file's frame to metres with Y up and the front at +Z.</summary>
    public Affine ToGltf()
    {
        double scale = MetresPerCentimetre * (Setting("UnitScaleFactor") is > 0 and var unit ? unit : 1);
        Vec3 right = Axis("CoordAxis", usual: 0) * scale;
        Vec3 up = Axis("UpAxis", usual: 1) * scale;
        Vec3 front = Axis("FrontAxis", usual: 2) * scale;
        return new Affine(
            new(right.X, up.X, front.X),
            new(right.Y, up.Y, front.Y),
            new(right.Z, up.Z, front.Z),
            Origin: default
        );
    }

    Vec3 Axis(string name, int usual)
    {
        double sign = Setting(name + "Sign") < 0 ? -1 : 1;
        return (Setting(name) ?? usual) switch
        {
            0 => new Vec3(sign, 0, 0),
            1 => new Vec3(0, sign, 0),
            _ => new Vec3(0, 0, sign),
        };
    }

    double? Setting(string name) =>
        head.StartsWith("Kaydara FBX Binary", StringComparison.Ordinal) ? BinarySetting(name) : TextSetting(name);

    /// <summary>As in: P: "UpAxis", "int", "Integer", "",1</summary>
    double? TextSetting(string name) =>
        Node.ParseNumber(Regex.Match(head, $"\"{name}\"(?:, *\"\\w*\")+, *([-+.\\deE]+)").Groups[1].Value);

    /// <summary>Each field is a letter for its type, and its value. A string's starts with its length.</summary>
    double? BinarySetting(string name)
    {
        const int StringStart = 1 + sizeof(int);
        int at = head.IndexOf($"S{(char)name.Length}\0\0\0{name}", StringComparison.Ordinal);
        while (at >= 0 && at + 1 + sizeof(double) <= head.Length)
        {
            if (head[at] == 'I')
                return BitConverter.ToInt32(bytes, at + 1);
            if (head[at] == 'D')
                return BitConverter.ToDouble(bytes, at + 1);
            if (head[at] != 'S')
                return null;
            // No name of a type is longer than one byte can say.
            at += StringStart + head[at + 1];
        }
        return null;
    }
}
