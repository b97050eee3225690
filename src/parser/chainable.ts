import type { AfterArgument } from './typing/chain';
import type { Checked, CheckedNames, NamesAlone, Unchecked } from './typing/checks';
import type { Empty } from './typing/option';

// Nothing may merge declarations into this class, as compat/ does into its subclass. The compiler would take `argument`
// to depend on the type of `this`, and work out its signature anew at each step of a chain.
export abstract class Chainable {
  abstract addArgument(...declaration: string[]): unknown;

  /** Like `addArgument`, but returns this, so that calls can be chained and the result's type inferred. */
  argument<
    Self,
    Names extends string[],
    const Options extends Unchecked = Empty,
    const Type extends Unchecked['type'] = undefined,
  >(
    this: Self,
    ...declaration: [...names: CheckedNames<Names>, options: Checked<Names, Options, Type>]
  ): AfterArgument<Self, Names, Options>;
  argument<Self, const Names extends string[], Last, Length>(
    this: Self,
    ...names: NamesAlone<Names, Last, Length>
  ): AfterArgument<Self, Names, Empty>;
  argument(...declaration: unknown[]): unknown {
    this.addArgument(...(declaration as string[]));
    return this;
  }
}
