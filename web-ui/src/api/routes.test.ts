import { afterEach, expect, expectTypeOf, test, vi } from 'vitest';
import { api, currentRecord } from './http';
import { addressOf } from './routes';
import { everyValueOf, type Schema } from './schema';

afterEach(() => vi.unstubAllGlobals());

function answerWith(status: number, body: object) {
  const fetch = vi.fn(() => Promise.resolve(Response.json(body, { status })));
  vi.stubGlobal('document', { cookie: 'XSRF-TOKEN=secret' });
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

test('an address has its variables escaped, and no empty parameters', () => {
  const query = { object: 'a:point:5/7', from: '', to: undefined, until: null, late: 0, kind: ['A', 'B'] };
  expect(addressOf('/stations/{id}/trends', { path: { id: 'a/b c' }, query })).toBe(
    '/api/v1/stations/a%2Fb%20c/trends?object=a%3Apoint%3A5%2F7&late=0&kind=A%2CB',
  );
  expect(addressOf('/line')).toBe('/api/v1/line');
});

test('a change is sent as JSON, with the token against forgery', async () => {
  const fetch = answerWith(200, {});
  await api.put('/areas/{id}/routing', { path: { id: 'west' }, body: { policy: 'TIMETABLE' } });
  expect(fetch).toHaveBeenCalledWith(
    '/api/v1/areas/west/routing',
    expect.objectContaining({
      method: 'PUT',
      body: '{"policy":"TIMETABLE"}',
      headers: { 'X-Requested-With': 'XMLHttpRequest', 'X-XSRF-TOKEN': 'secret', 'Content-Type': 'application/json' },
    }),
  );
});

test('the record that comes with a stale edit is given only for the route that refused it', async () => {
  answerWith(409, { current: { train: null } });
  const error = await api
    .post('/stations/{id}/train-edits', { path: { id: 'a' }, body: {} })
    .catch((failure: unknown) => failure);
  expect(currentRecord(error, '/stations/{id}/train-edits')).toEqual({ train: null });
  expect(currentRecord(error, '/annotations/{id}')).toBeUndefined();
});

/** `tsc` is the test here: it fails on an expected error that does not occur. */
test('a call that the OpenAPI document does not describe fails to compile', () => {
  const path = { id: 'west' };
  const stray = { policy: 'TIMETABLE', polici: 'TIMETABLE' };
  const calls = {
    right: () => api.get('/areas/{id}/outlook', { path }),
    // @ts-expect-error There is no such route.
    route: () => api.get('/areas/{id}/outlok', { path }),
    // @ts-expect-error The route takes no such method.
    method: () => api.delete('/line'),
    // @ts-expect-error The variable is missing.
    variable: () => api.get('/areas/{id}/outlook'),
    // @ts-expect-error The required query is missing.
    query: () => api.get('/stations/{id}/options', { path }),
    // @ts-expect-error There is no such parameter.
    parameter: () => api.get('/journal', { query: { limit: 1, ...stray } }),
    // @ts-expect-error The body is missing.
    body: () => api.put('/areas/{id}/routing', { path }),
    // @ts-expect-error The field is a text.
    value: () => api.put('/areas/{id}/routing', { path, body: { policy: 1 } }),
    // @ts-expect-error There is no such field.
    field: () => api.put('/areas/{id}/routing', { path, body: stray }),
    // @ts-expect-error There is no such field further in.
    inner: () => api.put('/annotations/{id}', { path, body: { place: { station: 'a', ...stray } } }),
    // @ts-expect-error The route takes a file.
    file: () => api.post('/timetables', { query: { from: '' }, body: stray }),
    // @ts-expect-error A value is missing.
    values: () => everyValueOf<Schema<'Train'>['parity']>()(['ODD']),
  };
  expectTypeOf(calls.right).returns.resolves.toEqualTypeOf<Schema<'Ahead'>>();
});
