// The files in this folder are compiled and never run.

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

interface Assertion<Actual> {
  is<Expected>(this: Same<Actual, Expected> extends true ? unknown : { expected: Expected }): void;
}

/** `typeOf(value).is<Type>()` compiles only if the two types are identical. */
export declare function typeOf<Actual>(value: Actual): Assertion<Actual>;

declare const loose: any;
declare const record: { key: string };
// @ts-expect-error any is not string
typeOf(loose).is<string>();
// @ts-expect-error nor is it unknown
typeOf(loose).is<unknown>();
// @ts-expect-error a wider type is not the same
typeOf(record).is<{ key: string | undefined }>();
// @ts-expect-error nor is a narrower one
typeOf(record).is<{ key: 'a' }>();
// @ts-expect-error nor one with another key
typeOf(record).is<{ key: string; other?: string }>();
