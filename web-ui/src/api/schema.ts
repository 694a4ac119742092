import type { components } from './generated';

/** A type of the server's OpenAPI document. It has the name of its Java record, whose comments explain its fields. */
export type Schema<Name extends keyof components['schemas']> = components['schemas'][Name];

/** The same type, in which a nullable field may also be left out. It suits values that a screen makes itself. */
export type NullsOptional<T> = T extends unknown
  ? { [K in keyof T as null extends T[K] ? never : K]: T[K] } & {
      [K in keyof T as null extends T[K] ? K : never]?: T[K];
    }
  : never;

/** Lists the values of a server's enum in the order that a screen wants. It fails to compile if one is missing. */
export function everyValueOf<Enum extends string>() {
  return <const Values extends readonly Enum[]>(
    values: Values & ([Enum] extends [Values[number]] ? unknown : { missing: Exclude<Enum, Values[number]> }),
  ): Values => values;
}
