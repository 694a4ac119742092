import { useWorkplace } from '../../shell/workplace';

/** Names a station or a halt. */
export function usePlaceName(): (id: string) => string {
  const { line, stations } = useWorkplace();
  return (id) =>
    (stations.get(id) ?? line.lineSections.flatMap(({ halts }) => halts).find((halt) => halt.id === id))?.name ?? id;
}
