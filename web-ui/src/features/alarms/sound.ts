import { useEffect, useState } from 'react';
import type { Priority } from './alarm';

/** The notes of each priority in hertz, and the seconds until they repeat. A low alarm sounds once. */
const TUNES: Record<Priority, { notes: number[]; every?: number }> = {
  CRITICAL: { notes: [988, 740, 988, 740, 988], every: 2.5 },
  HIGH: { notes: [784, 784, 784], every: 6 },
  MEDIUM: { notes: [659, 523], every: 20 },
  LOW: { notes: [523] },
};
const NOTE_SECONDS = 0.18;

function play(audio: AudioContext, notes: number[]): void {
  notes.forEach((frequency, index) => {
    const start = audio.currentTime + index * NOTE_SECONDS;
    const tone = new OscillatorNode(audio, { type: 'triangle', frequency });
    const loudness = new GainNode(audio, { gain: 0 });
    loudness.gain.setValueAtTime(0, start).linearRampToValueAtTime(0.3, start + 0.015);
    loudness.gain.linearRampToValueAtTime(0, start + NOTE_SECONDS);
    tone.connect(loudness).connect(audio.destination);
    tone.start(start);
    tone.stop(start + NOTE_SECONDS);
  });
}

/** The page's audio. A browser gives none until somebody has clicked or typed in the page. */
function useAudio(): AudioContext | undefined {
  const [audio, setAudio] = useState<AudioContext>();
  useEffect(() => {
    let opened: AudioContext | undefined;
    const open = () => {
      if (navigator.userActivation.hasBeenActive) setAudio((opened ??= new AudioContext()));
    };
    const events = ['click', 'keyup'];
    events.forEach((event) => addEventListener(event, open));
    open();
    return () => {
      events.forEach((event) => removeEventListener(event, open));
      void opened?.close();
    };
  }, []);
  return audio;
}

/** Sounds a priority, and starts again whenever `news` changes. Says whether the browser lets it be heard. */
export function useSound(priority: Priority | undefined, news: number): boolean {
  const audio = useAudio();
  useEffect(() => {
    if (!audio || !priority) return;
    const { notes, every } = TUNES[priority];
    play(audio, notes);
    const timer = every && setInterval(() => play(audio, notes), every * 1000);
    return () => clearInterval(timer);
  }, [audio, priority, news]);
  return audio !== undefined;
}
