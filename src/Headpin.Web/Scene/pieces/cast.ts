import { Group } from "three";
import type { Blueprint, FloorPoint, Layout } from "../contract";
import { reflected } from "../drawing/mirror";
import { Ball } from "./ball";
import { Guides } from "./guides";
import { pinCoat, pinShape } from "./pin";
import { Pinsetter } from "./pinsetter";
import { Pose } from "./pose";
import { shadows, shadowUnder } from "./shadows";
import { Troupe } from "./troupe";

/** Everything that moves. Acts set the poses, and `show` hands them to the meshes. */
export class Cast {
  readonly group = new Group();
  readonly ball = new Pose();
  pins: Pose[] = [];
  props: Pose[] = [];
  readonly guides: Guides;
  readonly pinsetter: Pinsetter;
  private readonly ballMesh: Ball;
  private readonly pinMesh: Troupe;
  private readonly shadows = shadows();

  constructor(
    readonly blueprint: Blueprint,
    public layout: Layout,
  ) {
    this.ballMesh = reflected(new Ball(blueprint.ballRadius));
    this.pinMesh = reflected(new Troupe(pinShape(blueprint.pin, 18), pinCoat("Plain")));
    this.pinsetter = reflected(new Pinsetter(blueprint));
    this.guides = new Guides(blueprint.ballRadius);
    this.group.add(this.ballMesh, this.pinMesh, this.pinsetter, this.shadows, this.guides);
  }

  /** Stands everything where a layout has it. */
  setOut(layout: Layout) {
    this.layout = layout;
    this.pins = layout.pins.map(Pose.at);
    this.props = layout.props.map(({ at }) => Pose.at(at));
    this.ballMesh.dress(layout.ball);
  }

  /** Rests the ball on the floor, as if it had rolled there sideways from the centre. */
  restBall({ x, z }: FloorPoint) {
    const { ballRadius } = this.blueprint;
    this.ball.position.set(x, ballRadius, z);
    this.ball.rotation.identity();
    this.ball.size = 1;
  }

  show() {
    const { ball, blueprint } = this;
    this.ballMesh.show(ball);
    this.pinMesh.show(this.pins);
    const underBall = ball.position.clone().setY(ball.position.y - blueprint.ballRadius);
    this.shadows.show([
      shadowUnder(underBall, underBall, blueprint.ballRadius * 1.45 * ball.size),
      ...this.pins.map((pin) => shadowUnder(pin.position, pin.along(blueprint.pin.height), 0.1 * pin.size)),
    ]);
  }
}
