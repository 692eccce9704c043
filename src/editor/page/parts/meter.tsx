import type { Progress } from '../../api';

/** Rounded down, so that 100 means all. */
export function percentOf({ translated, total }: Progress): number {
  return total > 0 ? Math.floor((translated * 100) / total) : 0;
}

export function Meter({ progress }: { progress: Progress | undefined }) {
  const share = (count = 0) => ({ width: `${(count * 100) / (progress?.total || 1)}%` });
  return (
    <span class="meter">
      <span class="track" aria-hidden="true">
        <span class="translated" style={share(progress?.translated)} />
        <span class="fuzzy" style={share(progress?.fuzzy)} />
      </span>
      <span class="percent">{progress ? `${percentOf(progress)}%` : '…'}</span>
    </span>
  );
}
