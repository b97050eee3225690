import { fingerprintOf } from '../values/fingerprint';
import type { Secrets } from './secrets';

/** What is saved of a value, and compared with it. */
export function safeFingerprint(value: unknown, secrets: Secrets): string {
  return fingerprintOf(value, secrets.isEmpty ? undefined : (text) => secrets.hideIn(text));
}
