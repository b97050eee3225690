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
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** @internal */
export function isStandardSchema(type: unknown): type is StandardSchema {
  return typeof (type as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';
}

/** @internal `argumentName` is for the author, whose mistake an asynchronous schema is. */
export function validateWith(schema: StandardSchema, word: string, argumentName: string | undefined): unknown {
  const result = schema['~standard'].validate(word);
  if ('then' in result) {
    result.then(undefined, () => undefined); // Nobody waits for it, so its failure must not end the process.
    throw new Error(`argument ${argumentName}: the schema is asynchronous, but parsing is synchronous`);
  }
  if (result.issues) throw new ArgumentTypeError(Array.from(result.issues, (issue) => issue.message).join('; '));
  return result.value;
}
