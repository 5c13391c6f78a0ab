# Files that people take for a level, and that Decorum does not read. The first kind that matches is named.
# "content" is a regular expression for the first 2,048 bytes. It goes before the ending, unless it is a "wrapper".
format: decorum-file-kinds
version: 1
kinds:
  - name: a Git LFS pointer
    content: '\Aversion https://git-lfs'
    advice: Run "git lfs pull" to get the file itself.
  - name: a glTF model
    content: '\AglTF'
    advice: &export Export it as glTF (.glb) or OBJ, for example from Blender.
  - name: an FBX file
    content: '\A(Kaydara FBX Binary|; FBX \d)'
    endings: [fbx]
    advice: *export
  - name: a Blender file
    content: '\ABLENDER(-|_|\d\d)'
    endings: [blend, blend1]
    advice: In Blender, choose File > Export > glTF 2.0, with Include > Custom Properties if it has marks.
  - name: a Collada file
    content: '\A\s*<.*<COLLADA|\A\s*<COLLADA'
    endings: [dae]
    advice: *export
  - name: a USDZ package
    content: '\APK\x03\x04.{26,280}\.usd[ac]?'
    endings: [usdz]
    advice: *export
  - name: a USD file
    content: '\A(PXR-USDC|#usda )'
    endings: [usd, usda, usdc]
    advice: *export
  - name: an STL file
    content: '\A\s*solid\b[^\n]*\n\s*facet normal'
    endings: [stl]
    advice: *export
  - name: a PLY file
    content: '\Aply\r?\nformat '
    endings: [ply]
    advice: *export
  - name: a 3DS file
    content: '\AMM.{4}\x02\x00\x0A\x00'
    endings: [3ds]
    advice: *export
  - name: a 3ds Max scene
    endings: [max]
    advice: &own-export Export it as glTF (.glb) or OBJ from the program that made it.
  - name: a Maya scene
    content: '\A(//Maya ASCII|FOR[48].{4,12}Maya)'
    endings: [ma, mb]
    advice: *own-export
  - name: a Cinema 4D scene
    endings: [c4d]
    advice: *own-export
  - name: a Rhino model
    content: '\A3D Geometry File Format'
    endings: [3dm]
    advice: *own-export
  - name: a SketchUp model
    content: '\A.{0,8}S\x00?k\x00?e\x00?t\x00?c\x00?h\x00?U\x00?p\x00? \x00?M\x00?o\x00?d'
    endings: [skp]
    advice: In SketchUp, choose File > Export > 3D Model, as glTF (.glb) or OBJ.
  - name: a Revit project
    endings: [rvt]
    advice: Export it as OBJ, or as IFC and then run "IfcConvert level.ifc level.glb".
  - name: a Sweet Home 3D plan
    endings: [sh3d]
    advice: Choose 3D view > Export to OBJ format, and read that with --scale cm.
  - name: an IFC building model
    content: '\A\s*ISO-10303-21;.*IFC'
    endings: [ifc, ifczip]
    advice: Run IfcOpenShell's "IfcConvert level.ifc level.glb", or export it as glTF (.glb) or OBJ.
  - name: a STEP model
    content: '\A\s*ISO-10303-21;'
    endings: [step, stp]
    advice: *own-export
  - name: a DXF drawing
    content: '\A(AutoCAD Binary DXF|(\s*999\r?\n[^\n]*\n)*\s*0\r?\n\s*SECTION\r?\n)'
    endings: [dxf]
    advice: &drawing If it is in 3D, export it as glTF (.glb) or OBJ. If it is flat, trace its rooms in Tiled.
  - name: a DWG drawing
    content: '\AAC10\d\d\x00'
    endings: [dwg]
    advice: *drawing
  - name: a Godot scene
    content: '\A(\s*\[gd_(scene|resource)[ \]]|RS[RC]C[\x00-\x04]\x00)'
    endings: [tscn, scn, escn]
    advice: In Godot, choose Scene > Export As > glTF 2.0 Scene.
  - name: a Unity scene or prefab
    content: '\A(%YAML 1\.1\s+%TAG !u! tag:unity3d|UnityFS\x00)'
    endings: [unity, prefab, unitypackage]
    advice: Export it as glTF (.glb) with Unity's glTFast package, or as OBJ from ProBuilder.
  - name: an Unreal level or asset
    content: '\A\xC1\x83\x2A\x9E'
    endings: [umap, uasset]
    advice: In Unreal, choose File > Export All, as glTF (.glb).
  - name: a Quake map
    content: '\A(\s*//[^\n]*\n)*\s*\{\s*"[^"\n]+"[ \t]+"'
    advice: In TrenchBroom, choose File > Export > Wavefront OBJ, and read that with --scale in.
  - name: a Hammer map
    content: '\A\s*versioninfo\s*\{'
    endings: [vmf, vmap]
    advice: Import it into Blender with an add-on such as Plumber, and export it as glTF (.glb).
  - name: a compiled BSP map
    content: '\A([IVR]BSP.\x00|BSP2|[\x1D\x1E]\x00\x00\x00)'
    endings: [bsp]
    advice: Export its source map as OBJ, or import it into Blender with an add-on and export it as glTF (.glb).
  - name: a Doom WAD
    content: '\A[IP]WAD.{2}\x00\x00'
    endings: [wad]
    advice: Export the map as OBJ from Ultimate Doom Builder.
  - name: a MagicaVoxel model
    content: '\AVOX .\x00\x00\x00'
    endings: [vox]
    advice: *own-export
  - name: a Dungeondraft map
    content: '\A\s*\{\s*"header"\s*:\s*\{\s*"creation_build"'
    endings: [dungeondraft_map]
    advice: In Dungeondraft, choose Export, as Universal VTT.
  - name: a Dungeon Alchemist map
    endings: [dam]
    advice: Export it as Universal VTT.
  - name: a file of materials for an OBJ mesh
    content: '\A(\s*#[^\n]*\n)*\s*newmtl '
    advice: Name the .obj file beside it.
  - name: a PNG picture
    content: '\A\x89PNG'
    advice: &picture A picture has no walls to find. Trace its rooms in Tiled, or export the map as Universal VTT.
  - name: a JPEG picture
    content: '\A\xFF\xD8\xFF'
    advice: *picture
  - name: a WebP picture
    content: '\ARIFF.{4}WEBP'
    advice: *picture
  - name: a GIF picture
    content: '\AGIF8[79]a'
    advice: *picture
  - name: an SVG drawing
    content: '\A\s*(<[?!][^>]*>\s*)*<svg[\s>]'
    endings: [svg]
    advice: *picture
  - name: a PDF document
    content: '\A%PDF-'
    advice: *picture
  - name: a ZIP archive
    content: '\APK\x03\x04'
    wrapper: true
    advice: &unpack Unpack it, and name the level in it.
  - name: a 7-Zip archive
    content: '\A7z\xBC\xAF'
    advice: *unpack
  - name: a RAR archive
    content: '\ARar!\x1A'
    advice: *unpack
