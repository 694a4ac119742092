import type { components, paths } from './generated';

export type Method = 'get' | 'post' | 'put' | 'delete';

export type AnyRoute = keyof paths extends `/api/v1${infer Rest}` ? Rest : never;
type Operation<M extends Method, R extends AnyRoute> = paths[`/api/v1${R}`][M];

/** The paths under /api/v1 that take a method, as the OpenAPI document writes them: `/areas/{id}/outlook`. */
export type Route<M extends Method> = { [R in AnyRoute]: Operation<M, R> extends object ? R : never }[AnyRoute];

type Body<Content> = Content extends { 'application/json': infer Json } ? Json : Blob;

type BodyPart<Op> = Op extends { requestBody?: never }
  ? { body?: never }
  : Op extends { requestBody: { content: infer Content } }
    ? { body: Body<Content> }
    : Op extends { requestBody?: { content: infer Content } }
      ? { body?: Body<Content> }
      : never;

/** What a request is made of: the `path`'s variables, the `query` and the `body`. */
export type Parts<M extends Method, R extends Route<M>> =
  Operation<M, R> extends { parameters: infer Parameters }
    ? Omit<Parameters, 'header' | 'cookie'> & BodyPart<Operation<M, R>>
    : never;

export type Query<R extends Route<'get'>> = Operation<'get', R> extends { parameters: { query?: infer Q } } ? Q : never;

/**
 * Refuses a field that the server does not know. TypeScript's own check passes over variables and spreads, and since
 * most fields of a request are optional, one that the server had renamed would go unnoticed.
 */
type NoOthers<Given, Known> = Given extends Blob | readonly unknown[]
  ? unknown
  : Given extends object
    ? { [K in keyof Given]: K extends keyof Known ? NoOthers<Given[K], NonNullable<Known[K]>> : never }
    : Given;

/** The arguments after the route. A route that requires no part needs none. */
export type Arguments<Given, Known> = object extends Known
  ? [parts?: Given & NoOthers<Given, Known>]
  : [parts: Given & NoOthers<Given, Known>];

type Responses<M extends Method, R extends AnyRoute> = Operation<M, R> extends { responses: infer All } ? All : never;
type Json<Response> = Response extends { content: { 'application/json': infer Content } } ? Content : undefined;

/** The body of a successful answer. */
export type Answer<M extends Method, R extends Route<M>> = Json<
  Responses<M, R>[keyof Responses<M, R> & (200 | 201 | 202 | 204)]
>;

/** The body of any other answer. */
export type Problem = components['responses']['Problem']['content']['application/problem+json'];

type CurrentIn<All> = All extends { 409: { content: { 'application/problem+json': { current?: infer Record } } } }
  ? Record
  : never;

/** The record that a route gives when it refuses a stale edit. */
export type Current<R extends AnyRoute> = CurrentIn<
  Responses<'post', R> | Responses<'put', R> | Responses<'delete', R>
>;

/** A route's address. Its variables are filled in, and parameters that are empty are left out of its query. */
export function addressOf(route: AnyRoute, { path = {}, query = {} }: { path?: object; query?: object } = {}): string {
  const variables = new Map<string, unknown>(Object.entries(path));
  const filled = route.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(String(variables.get(name))));
  const given = Object.entries(query).filter(([, value]) => (value ?? '') !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return `/api/v1${filled}${search && `?${search}`}`;
}
