/** A world as three.js objects. It is patched a tile at a time, and what the last edit recomputed is tinted. */
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  ConeGeometry,
  DoubleSide,
  Group,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Object3D,
  PlaneGeometry,
  Quaternion,
  SphereGeometry,
  Vector3,
} from "three";
import type { Point, Tile, Triple, World } from "../model";
import { distance, inward, sub, unit } from "../points";
import { floats } from "../project/server";
import { discard, keep, objectOf, standing } from "../three/meshes";

const up = new Vector3(0, 1, 0),
  spire = keep(new ConeGeometry(0.55, 1, 4, 1, true).translate(0, 0.5, 0));
const land = new MeshLambertMaterial({ vertexColors: true }),
  touched = new MeshLambertMaterial({ vertexColors: true, emissive: "#c2560a", emissiveIntensity: 0.55 }),
  leaves = new MeshLambertMaterial();
const ribbon = (color: string): MeshBasicMaterial =>
  new MeshBasicMaterial({
    color,
    side: DoubleSide,
    polygonOffset: true,
    polygonOffsetFactor: -4,
    polygonOffsetUnits: -8,
  });
const track = ribbon("#e0cda2"),
  newTrack = ribbon("#ff4d1a"),
  water = new MeshLambertMaterial({ color: "#5b9cc0", transparent: true, opacity: 0.85 }),
  flag = new MeshLambertMaterial({ color: "#1667d9" });

/** Within this many metres of the camera, plants are their real models. */
const detail = 420;

interface Patch {
  ground: Mesh;
  plants: Float32Array;
  far: Object3D;
  near?: Object3D;
  middle: Vector3;
}

function groundOf(tile: Tile, { tileSize, cells, size, water: level }: World): Mesh {
  const geometry = new PlaneGeometry(1, 1, cells, cells).deleteAttribute("uv"),
    corners = geometry.getAttribute("position");
  floats(tile.heights).forEach((y, i) =>
    corners.setXYZ(
      i,
      Math.min(size[0], tile.at[0] + ((i % (cells + 1)) * tileSize) / cells),
      y,
      Math.min(size[1], tile.at[1] + (Math.floor(i / (cells + 1)) * tileSize) / cells),
    ),
  );
  const ground = new Mesh(
    geometry
      .setAttribute("normal", new BufferAttribute(floats(tile.normals), 3))
      .setAttribute("color", new BufferAttribute(floats(tile.colours), 3)),
    land,
  );
  const order = [...geometry.index!.array],
    wet = order.filter((_, i) =>
      order.slice(i - (i % 3), i - (i % 3) + 3).some((corner) => corners.getY(corner) < (level ?? -Infinity)),
    );
  const surface = new BufferGeometry().setFromPoints(
    wet.map((corner) => new Vector3(corners.getX(corner), level!, corners.getZ(corner))),
  );
  surface.computeVertexNormals();
  return wet.length > 0 ? ground.add(new Mesh(surface, water)) : ground;
}

function* each(plants: Float32Array): Generator<{ species: number; place: Matrix4 }> {
  for (let i = 0; i < plants.length; i += 6) {
    yield {
      species: plants[i + 5]!,
      place: new Matrix4().compose(
        new Vector3().fromArray(plants, i),
        new Quaternion().setFromAxisAngle(up, (plants[i + 3]! * Math.PI) / 180),
        new Vector3().setScalar(plants[i + 4]!),
      ),
    };
  }
}

function spiresOf(plants: Float32Array, { species }: World): InstancedMesh {
  const tall = [...each(plants)].filter((plant) => species[plant.species]!.size[1] > 1.5),
    mesh = new InstancedMesh(spire, leaves, tall.length);
  tall.forEach((plant, i) => {
    mesh.setMatrixAt(i, plant.place.scale(new Vector3(...species[plant.species]!.size).multiplyScalar(1.2)));
    mesh.setColorAt(i, new Color(species[plant.species]!.colour));
  });
  return mesh;
}

function modelsOf(plants: Float32Array, { species }: World): Group {
  const all = [...each(plants)],
    group = new Group();
  for (const index of new Set(all.map((plant) => plant.species))) {
    const model = standing(species[index]!),
      these = all.filter((plant) => plant.species === index);
    for (const { geometry, material } of model.children as Mesh[]) {
      const mesh = new InstancedMesh(geometry, material, these.length);
      these.forEach((plant, i) => mesh.setMatrixAt(i, plant.place.clone().multiply(model.matrix)));
      group.add(mesh);
    }
  }
  return group;
}

function roadOf(points: Triple[], width: number): BufferGeometry {
  const flat = points.map(([x, , z]): Point => [x, z]),
    corners = points.flatMap(([x, y, z], i) => {
      const [dx, dz] = inward(unit(sub(flat[i + 1] ?? flat[i]!, flat[i - 1] ?? flat[i]!)));
      return [-0.5, 0.5].map((side) => new Vector3(x + dx * side * width, y + 0.4, z + dz * side * width));
    });
  return new BufferGeometry()
    .setFromPoints(corners)
    .setIndex(points.slice(1).flatMap((_, i) => [0, 1, 2, 2, 1, 3].map((k) => 2 * i + k)));
}

export class WorldModel extends Group {
  readonly flags = new Map<Object3D, World["places"][number]>();
  private readonly patches = new Map<string, Patch>();
  private readonly houses = new Map<string, Object3D>();
  private rest = new Group();
  private world?: World;

  get ground(): Object3D[] {
    return [...this.patches.values()].map((patch) => patch.ground);
  }

  get plants(): number {
    return [...this.patches.values()].reduce((sum, patch) => sum + patch.plants.length / 6, 0);
  }

  get version(): string | undefined {
    return this.world?.version;
  }

  apply(world: World): void {
    const sent = new Set(world.tiles.map((tile) => tile.id));
    this.world = world;
    for (const [id, { ground, far, near }] of this.patches) {
      ground.material = land;
      if (!world.whole && !sent.has(id)) continue;
      for (const object of [ground, far, near]) if (object) discard(object);
      this.patches.delete(id);
    }
    for (const tile of world.tiles) {
      const plants = floats(tile.plants),
        ground = groundOf(tile, world),
        far = spiresOf(plants, world);
      ground.material = world.whole ? land : touched;
      this.patches.set(tile.id, {
        ground,
        plants,
        far,
        middle: new Vector3(tile.at[0] + world.tileSize / 2, floats(tile.heights)[0], tile.at[1] + world.tileSize / 2),
      });
      this.add(ground, far);
    }
    this.build(world);
  }

  /** Picks each tile's level of detail, and keeps the flags of places a size that can be grabbed. */
  viewFrom(eye: Vector3): void {
    for (const patch of this.patches.values()) {
      patch.far.visible = patch.middle.distanceTo(eye) > detail;
      if (!patch.far.visible && !patch.near) this.add((patch.near = modelsOf(patch.plants, this.world!)));
      if (patch.near) patch.near.visible = !patch.far.visible;
    }
    for (const marker of this.flags.keys()) marker.scale.setScalar(marker.position.distanceTo(eye) / 60);
  }

  private build(world: World): void {
    for (const [id, house] of this.houses) {
      if (world.houses.some((other) => other.id === id && !other.parts)) continue;
      discard(house);
      this.houses.delete(id);
    }
    for (const { id, at, parts } of world.houses)
      if (parts) this.add(this.houses.set(id, objectOf(parts, false).translateX(at[0]).translateZ(at[1])).get(id)!);
    discard(this.rest);
    this.add((this.rest = new Group()));
    for (const road of world.roads)
      this.rest.add(
        new Mesh(
          roadOf(road.points, Math.max(road.width, distance([0, 0], world.size) / 700)),
          road.changed ? newTrack : track,
        ),
      );
    this.flags.clear();
    for (const place of world.places) {
      const marker = new Group().add(
        new Mesh(new ConeGeometry(0.22, 1).rotateX(Math.PI).translate(0, 0.5, 0), flag),
        new Mesh(new SphereGeometry(0.34).translate(0, 1.1, 0), flag),
      );
      marker.position.set(...place.at);
      this.flags.set(marker, place);
      this.rest.add(marker);
    }
  }
}
