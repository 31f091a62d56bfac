// A lesson's progress in the browser's storage.
import { Progress } from "./progress.js";

const KEY = "queuelab:lesson:";

/** @param {string} lesson */
export function storedProgress(lesson) {
  const progress = new Progress(lesson);
  withStorage((storage) => progress.takeUp(JSON.parse(storage.getItem(KEY + lesson) ?? "null")));
  return progress;
}

/**
 * Stores one part's progress. Another tab or embed may have got on with the others.
 * @param {Progress} progress
 * @param {string} part
 */
export function storePart(progress, part) {
  const kept = storedProgress(progress.lesson);
  for (const [id, score] of progress.scores) kept.earn(id, score);
  kept.setWork(part, progress.work.get(part));
  kept.place = progress.place;
  storeWhole(kept);
}

/** @param {Progress} progress an empty one leaves nothing behind */
export function storeWhole(progress) {
  const key = KEY + progress.lesson;
  withStorage((storage) =>
    progress.begun || progress.place
      ? storage.setItem(key, JSON.stringify(progress.state))
      : storage.removeItem(key),
  );
}

/** @param {string} lesson */
export function forgetStored(lesson) {
  storeWhole(new Progress(lesson));
}

/** A sandboxed frame has no storage. */
export function hasStorage() {
  return withStorage(() => true) ?? false;
}

/**
 * There may be no storage, and a full one takes no more. The lesson goes on without.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return localStorage ? use(localStorage) : undefined;
  } catch {
    return undefined;
  }
}
