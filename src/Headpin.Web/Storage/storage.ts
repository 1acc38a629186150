import { openDB } from "idb";

const database = () => openDB("headpin", 1, { upgrade: (db) => db.createObjectStore("values") });

export const load = async (key: string): Promise<string | null> =>
  (await (await database()).get("values", key)) ?? null;

export async function save(key: string, json: string): Promise<void> {
  await (await database()).put("values", json, key);
}

export async function remove(key: string): Promise<void> {
  await (await database()).delete("values", key);
}
