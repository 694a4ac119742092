import { create } from 'zustand';

/** The run that is picked out on the graph and on the mimic. */
export const useSelection = create<{ run?: string }>(() => ({}));

/** A second monitor is another window of the same browser, and shares the selection. */
const windows = new BroadcastChannel('selected-train');
windows.onmessage = ({ data }: MessageEvent<string | undefined>) => useSelection.setState({ run: data ?? undefined });

export function selectTrain(run: string | undefined): void {
  useSelection.setState({ run });
  windows.postMessage(run);
}
