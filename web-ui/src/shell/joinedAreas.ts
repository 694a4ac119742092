import type { Area, LineDrawing } from '../api/line';
import type { Joining } from '../api/views';

/** The areas that are worked under one shift with this one, their lead first. */
export function joinedWith(area: string, known: Record<string, readonly Joining[] | undefined>): string[] {
  const joinedAt = (id: string) => (known[id] ?? []).filter(({ stage }) => stage === 'JOINED');
  const own = joinedAt(area).find((joining) => joining.area === area);
  const lead = own?.lead ?? area;
  const led = joinedAt(lead).filter((joining) => joining.lead === lead);
  return [lead, ...[...new Set([...led, ...(own ? [own] : [])].map((joining) => joining.area))].sort()];
}

/** Several areas as one, under the id in the address and with their stations in the line's order. */
export function asOneArea(line: Pick<LineDrawing, 'areas'>, addressed: Area, areas: readonly Area[]): Area {
  const inOrder = line.areas.filter((area) => areas.includes(area));
  return inOrder.length < 2
    ? addressed
    : {
        ...addressed,
        name: inOrder.map(({ name }) => name).join(' + '),
        stations: inOrder.flatMap(({ stations }) => stations),
      };
}
