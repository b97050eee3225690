// A custom action may depend on other values, or set them. Unparsing has to know which, to keep those in typed order.
import type { Values } from '../model/namespace';
import type { ParseRecord } from '../record/record';
import type { Step } from '../record/step';
import { SUPPRESS } from '../support/constants';
import type { Session } from './session';

/** Notes the keys that custom actions touch. It uses accessors, since a Proxy would not be the namespace itself. */
export class Watch {
  /** The step of the custom action that is running. */
  private step: Step | undefined;
  private readonly watched = new Map<string, () => unknown>();
  private readonly touched = new Set<string>();
  private readonly touchedByOthers = new Set<string>();
  private readonly writers = new Map<string, Step>();

  constructor(
    private readonly record: ParseRecord,
    session: Session,
  ) {
    const { namespace } = record;
    record.writers = this.writers;
    const defaultsRead = (record.defaultsRead = new Set());
    const given = new Set(record.steps.slice(0, -1).flatMap(({ action, isGiven }) => (isGiven ? action.dest : [])));
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(namespace))) {
      if (!property.configurable || !property.writable || !property.enumerable) continue;
      let value: unknown = property.value;
      const touch = (): void => {
        if (!this.step) return;
        this.touched.add(key);
        if (key !== this.step.action.dest) this.touchedByOthers.add(key);
        session.ownValues?.delete(key); // The action may keep the list.
      };
      const get = (): unknown => {
        touch();
        if (this.step && !given.has(key)) defaultsRead.add(key);
        return value;
      };
      const set = (next: unknown): void => {
        touch();
        if (this.step) this.writers.set(key, this.step);
        given.add(key);
        value = next;
      };
      Object.defineProperty(namespace, key, { get, set });
      this.watched.set(key, get);
    }
  }

  /** Runs a custom action. */
  during(step: Step, call: () => void): void {
    const { namespace } = this.record;
    const keysBefore = Object.keys(namespace).length;
    this.step = step;
    call();
    this.step = undefined;
    for (const key of Object.keys(namespace).slice(keysBefore)) this.writers.set(key, step);
  }

  /** Turns the accessors back into plain values. A key that could not be watched counts as touched. */
  finish(): void {
    const { record, watched, touched } = this;
    const { namespace } = record;
    this.step = undefined;
    for (const [key, get] of watched) {
      const isIntact = Object.getOwnPropertyDescriptor(namespace, key)?.get === get;
      if (isIntact) Object.defineProperty(namespace, key, { value: (namespace as Values)[key], writable: true });
      else touched.add(key);
    }
    const fromSubcommand = record.subcommand?.record.parsed ?? {};
    for (const key of Object.keys(namespace)) {
      if (!watched.has(key) && (this.writers.has(key) || !Object.hasOwn(fromSubcommand, key))) touched.add(key);
    }
    for (const { dest } of record.definition.actions) {
      if (dest !== SUPPRESS && !watched.has(dest)) touched.add(dest);
    }
    for (const key of touched) if (!watched.has(key)) this.touchedByOthers.add(key);
    record.touched = touched;
    record.touchedByOthers = this.touchedByOthers;
  }
}
