import { useEffect } from 'react';
import { useStored } from './use-stored.js';

export interface Sound {
  on: boolean;
  set(on: boolean): void;
}

let audio: AudioContext | undefined;

/** Browsers let a page make sound only if it readies itself during a tap or a key press. */
function readyAudio(): AudioContext {
  audio ??= new AudioContext();
  void audio.resume();
  return audio;
}

function chime(): void {
  const context = readyAudio();
  [660, 880, 1320].forEach((frequency, note) => {
    const start = context.currentTime + note * 0.14;
    const tone = new OscillatorNode(context, { frequency });
    const volume = new GainNode(context, { gain: 0 });
    volume.gain.setValueAtTime(0.25, start).exponentialRampToValueAtTime(0.001, start + 0.6);
    tone.connect(volume).connect(context.destination);
    tone.start(start);
    tone.stop(start + 0.6);
  });
}

/** Calls a bidder who is looking elsewhere: by the tab's title, and by a chime if they want one. */
export function useTurnAlert(auctionName: string, offerId: string | undefined): Sound {
  const [on, setOn] = useStored('sound', false);

  useEffect(() => {
    document.title = offerId ? `Your turn! · ${auctionName}` : auctionName;
  }, [auctionName, offerId]);

  useEffect(() => {
    if (!on) return;
    if (offerId) chime();
    addEventListener('click', readyAudio, { once: true });
    return () => removeEventListener('click', readyAudio);
  }, [on, offerId]);

  return {
    on,
    set(wanted) {
      setOn(wanted);
      if (wanted) chime();
    },
  };
}
