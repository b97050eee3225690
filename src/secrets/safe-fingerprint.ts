import { fingerprintOf } from '../values/fingerprint';
import type { Redactor } from '.';

/** What is saved of a value, and compared with it. */
export function safeFingerprint(value: unknown, redactor: Pick<Redactor, 'hasSecrets' | 'text'>): string {
  return fingerprintOf(value, redactor.hasSecrets ? (text) => redactor.text(text) : undefined);
}
