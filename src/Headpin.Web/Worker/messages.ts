import type { Footage } from "../../Headpin.Scene/contract";

/** The jobs that Worker/PhysicsJobs.cs does. Each takes JSON and gives JSON. */
export type Job = "WarmUp" | "Bowl" | "BowlUnseen" | "Advise" | "Plan";

export interface Request {
  id: number;
  job: Job;
  json: string;
}

export type Reply = { id: number } & ({ footage: Footage } | { result: string } | { failure: string });
