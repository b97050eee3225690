// A printed result or action hides its secrets, which are known only above the model. The parser hands that in.
import type { Action } from './actions/action';

interface Inspector {
  describeNamespace(namespace: object, show: (value: unknown) => string): string;
  describeAction(action: Action, options: object): string;
}

let load: () => Inspector;

export function provideInspector(loader: () => Inspector): void {
  load = loader;
}

export function inspector(): Inspector {
  return load();
}
