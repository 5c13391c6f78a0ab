/** A world as three.js objects. It is patched a tile at a time, and what the last edit recomputed is tinted. */
import { ConeGeometry, Group, Mesh, MeshLambertMaterial, type Object3D, SphereGeometry, Vector3 } from "three";
import type { Tile, World } from "../model";
import { floats } from "../project/server";
import { discard, objectOf } from "../three/meshes";
import { groundOf, land, roadOf, touched } from "./ground";
import { modelsOf, numbersPerPlant, spiresOf } from "./plants";

const flag = new MeshLambertMaterial({ color: "#1667d9" });
/** A flag's scale is its distance from the camera over this. */
const distanceOverFlag = 60;
/** Within this many metres of the camera, plants are their real models. */
const detail = 420;

interface Patch {
  ground: Mesh;
  plants: Float32Array;
  far: Object3D;
  near?: Object3D;
  middle: Vector3;
}

function newFlag(): Group {
  const point = new ConeGeometry(0.22, 1).rotateX(Math.PI).translate(0, 0.5, 0);
  const head = new SphereGeometry(0.34).translate(0, 1.1, 0);
  return new Group().add(new Mesh(point, flag), new Mesh(head, flag));
}

export class WorldModel extends Group {
  readonly flags = new Map<Object3D, World["places"][number]>();
  private readonly patches = new Map<string, Patch>();
  private readonly houses = new Map<string, Object3D>();
  /** The roads and the flags, which every answer has in full. */
  private rest = new Group();
  private world?: World;

  get ground(): Object3D[] {
    return [...this.patches.values()].map((patch) => patch.ground);
  }

  get plants(): number {
    return [...this.patches.values()].reduce((sum, patch) => sum + patch.plants.length / numbersPerPlant, 0);
  }

  get version(): string | undefined {
    return this.world?.version;
  }

  apply(world: World): void {
    this.world = world;
    this.dropStaleTiles(world);
    for (const tile of world.tiles) this.addTile(tile, world);
    this.replaceHouses(world);
    this.replaceRoadsAndFlags(world);
  }

  /** Picks each tile's level of detail, and keeps the flags of places a size that can be grabbed. */
  viewFrom(eye: Vector3): void {
    for (const patch of this.patches.values()) {
      const isFar = patch.middle.distanceTo(eye) > detail;
      if (!isFar && !patch.near) {
        patch.near = modelsOf(patch.plants, this.world!);
        this.add(patch.near);
      }
      patch.far.visible = isFar;
      if (patch.near) patch.near.visible = !isFar;
    }
    for (const marker of this.flags.keys()) marker.scale.setScalar(marker.position.distanceTo(eye) / distanceOverFlag);
  }

  /** The tiles that stay lose their tint. */
  private dropStaleTiles(world: World): void {
    const sent = new Set(world.tiles.map((tile) => tile.id));
    for (const [id, { ground, far, near }] of this.patches) {
      ground.material = land;
      if (!world.whole && !sent.has(id)) continue;
      for (const object of [ground, far, near]) if (object) discard(object);
      this.patches.delete(id);
    }
  }

  private addTile(tile: Tile, world: World): void {
    const ground = groundOf(tile, world);
    ground.material = world.whole ? land : touched;
    const plants = floats(tile.plants);
    const far = spiresOf(plants, world);
    const half = world.tileSize / 2;
    const middle = new Vector3(tile.at[0] + half, floats(tile.heights)[0], tile.at[1] + half);
    this.patches.set(tile.id, { ground, plants, far, middle });
    this.add(ground, far);
  }

  private replaceHouses(world: World): void {
    for (const [id, house] of this.houses) {
      // A house that comes without parts is as it was.
      if (world.houses.some((other) => other.id === id && !other.parts)) continue;
      discard(house);
      this.houses.delete(id);
    }
    for (const { id, at, parts } of world.houses) {
      if (!parts) continue;
      const house = objectOf(parts, false).translateX(at[0]).translateZ(at[1]);
      this.houses.set(id, house);
      this.add(house);
    }
  }

  private replaceRoadsAndFlags(world: World): void {
    discard(this.rest);
    this.rest = new Group();
    this.add(this.rest);
    for (const road of world.roads) this.rest.add(roadOf(road, world));
    this.flags.clear();
    for (const place of world.places) {
      const marker = newFlag();
      marker.position.set(...place.at);
      this.flags.set(marker, place);
      this.rest.add(marker);
    }
  }
}
