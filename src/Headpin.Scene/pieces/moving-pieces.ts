import { Group, type Mesh } from "three";
import type { Blueprint, FloorPoint, Layout } from "../contract";
import { reflected } from "../drawing/mirror";
import { BallMesh } from "./ball";
import { bumpers } from "./bumpers";
import { Guides } from "./guides";
import { Instances } from "./instances";
import { pinCoat, pinShape } from "./pin";
import { Pinsetter } from "./pinsetter";
import { Pose } from "./pose";
import { isPin, Props, slideX } from "./props";
import { shadows, shadowUnder } from "./shadows";

/** Everything that moves. Acts set the poses, and `show` hands them to the meshes. */
export class MovingPieces {
  readonly group = new Group();
  readonly ball = new Pose();
  pins: Pose[] = [];
  props: Pose[] = [];
  readonly guides: Guides;
  readonly pinsetter: Pinsetter;
  readonly propMeshes: Props;
  private readonly bumpers: Mesh;
  private readonly ballMesh: BallMesh;
  private readonly pinMesh: Instances;
  private readonly shadows = shadows();

  constructor(
    readonly blueprint: Blueprint,
    public layout: Layout,
  ) {
    this.ballMesh = reflected(new BallMesh(blueprint.ballRadius));
    this.pinMesh = reflected(new Instances(pinShape(blueprint.pin, 18), pinCoat("Plain")));
    this.pinsetter = reflected(new Pinsetter(blueprint));
    this.guides = new Guides(blueprint.ballRadius);
    this.propMeshes = new Props(blueprint);
    this.bumpers = reflected(bumpers(blueprint.lane));
    this.group.add(
      this.propMeshes,
      this.bumpers,
      this.ballMesh,
      this.pinMesh,
      this.pinsetter,
      this.shadows,
      this.guides,
    );
  }

  /** Stands everything where a layout has it. */
  setOut(layout: Layout) {
    this.layout = layout;
    this.pins = layout.pins.map(Pose.at);
    this.props = layout.props.map(({ at }) => Pose.at(at));
    this.ballMesh.dress(layout.ball);
    this.bumpers.visible = layout.bumpers && layout.ground === "Lane";
  }

  /** Moves the sliding props to where the clock has them, and says whether there are any. */
  slide(clock: number): boolean {
    for (const [index, prop] of this.layout.props.entries()) this.props[index]?.position.setX(slideX(prop, clock));
    return this.layout.props.some(({ slide }) => slide.length > 0);
  }

  restBall({ x, z }: FloorPoint) {
    const { ballRadius } = this.blueprint;
    this.ball.position.set(x, ballRadius, z);
    this.ball.rotation.identity();
    this.ball.size = 1;
  }

  show() {
    const { ball, blueprint } = this;
    this.ballMesh.show(ball);
    this.pinMesh.show(this.pins.filter(({ size }) => size > 0));
    this.propMeshes.show(this.layout.props, this.props);
    const pins = [...this.pins, ...this.props.filter((_, index) => isPin(this.layout.props[index]?.kind))];
    const underBall = ball.position.clone().setY(ball.position.y - blueprint.ballRadius);
    this.shadows.show([
      shadowUnder(underBall, underBall, blueprint.ballRadius * 1.45 * ball.size),
      ...pins.map((pin) => shadowUnder(pin.position, pin.along(blueprint.pin.height), 0.115 * pin.size)),
    ]);
  }
}
