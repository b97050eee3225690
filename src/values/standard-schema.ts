import { ArgumentTypeError } from '../support/errors';

/** A validator that follows the Standard Schema specification, as those of zod, valibot and arktype do. */
export interface StandardSchema<Output = unknown> {
  /** The specification's entry point. */
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The message, after the field that it is about, such as `servers[0].port`. */
function describe({ message, path = [] }: SchemaIssue): string {
  const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step));
  const field = keys
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
  // arktype names the field itself.
  return field === '' || message.startsWith(`${field} must `) ? message : `${field}: ${message}`;
}

/** @internal */
export function isStandardSchema(type: unknown): type is StandardSchema {
  return typeof (type as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';
}

/** What a zod schema has beside the specification. */
interface ZodSchema {
  readonly '~standard': { readonly vendor?: string };
  safeParse?(word: string): { data?: unknown; error?: { issues: readonly SchemaIssue[] } };
}

/** Undefined if the schema is asynchronous. */
function outcomeOf(schema: StandardSchema, word: string): SchemaResult<unknown> | undefined {
  const zod = schema as ZodSchema;
  // When a transform throws, zod's `validate` runs it a second time, and answers with a promise.
  if (zod['~standard'].vendor === 'zod' && zod.safeParse) {
    try {
      const { data, error } = zod.safeParse(word);
      return error ?? { value: data };
    } catch (thrown) {
      if ((thrown as object | undefined)?.constructor.name === '$ZodAsyncError') return undefined;
      throw thrown;
    }
  }
  const result = schema['~standard'].validate(word);
  if (!('then' in result)) return result;
  result.then(undefined, () => undefined); // Nobody waits for it, so its failure must not end the process.
  return undefined;
}

/** @internal `argumentName` is for the author, whose mistake an asynchronous schema is. */
export function validateWith(schema: StandardSchema, word: string, argumentName: string | undefined): unknown {
  const result = outcomeOf(schema, word);
  if (!result) throw new Error(`argument ${argumentName}: the schema is asynchronous, but parsing is synchronous`);
  if (result.issues) throw new ArgumentTypeError(Array.from(result.issues, describe).join('; '));
  return result.value;
}
