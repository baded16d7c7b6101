<script lang="ts" module>
  const PATHS = {
    seal: 'M12 3a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM12 7a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM8.5 14 7 21l5-2.5 5 2.5-1.5-7',
    verify: 'M12 3 5 6v6c0 4.5 3 7.5 7 9 4-1.5 7-4.5 7-9V6zM9 12l2 2 4-4',
    register: 'M5 5a2 2 0 0 1 2-2h12v15H7a2 2 0 0 0-2 2zM5 20a1.5 1.5 0 0 0 2 1h12M9 8h6',
    ra: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM5 20c1-4 4-5 7-5s6 1 7 5',
    settings: 'M4 7h9m4 0h3M4 17h3m4 0h9M15 5v4M9 15v4',
    diagnostics: 'M3 12h4l3-7 4 14 3-7h4',
    fees: 'M6 3h12v18l-3-2-3 2-3-2-3 2zM9 8h6M9 12h6',
    read: 'M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5',
    compare: 'M3 5h7v14H3zM14 5h7v14h-7z',
    keys: 'M3 7h18v11H3zM7 11h.1M11 11h.1M15 11h2M8 15h8',
    card: 'M3 6h18v12H3zM6 10h4v4H6z',
    phone: 'M7 3h10v18H7zM11 18h2',
    good: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM8 12.5l2.7 2.7L16 9.5',
    warn: 'M12 4 2.5 20h19zM12 10v4.5m0 2.5v.2',
    bad: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM9 9l6 6m0-6-6 6',
    info: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5.5m0-9v.2',
    busy: 'M12 3a9 9 0 1 0 9 9',
    file: 'M6 3h8l4 4v14H6zM14 3v4h4',
    folder: 'M3 6h6l2 2h10v11H3z',
    close: 'M6 6l12 12M18 6 6 18',
    back: 'M15 5l-7 7 7 7',
    next: 'M9 5l7 7-7 7',
    minus: 'M5 12h14',
    plus: 'M5 12h14M12 5v14',
  };

  export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name, size = 18 }: { name: IconName; size?: number } = $props();
</script>

<svg data-icon={name} width={size} height={size} viewBox="0 0 24 24" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [data-icon='good'] {
    color: var(--good);
  }
  [data-icon='warn'] {
    color: var(--warn);
  }
  [data-icon='bad'] {
    color: var(--bad);
  }
  @media (prefers-reduced-motion: no-preference) {
    [data-icon='busy'] {
      animation: turn 1s linear infinite;
    }
  }
  @keyframes turn {
    to {
      transform: rotate(1turn);
    }
  }
</style>
