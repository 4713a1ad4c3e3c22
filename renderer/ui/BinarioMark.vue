<template>
  <svg viewBox="0 0 24 24" aria-hidden="true">
    <rect width="24" height="24" rx="5" />
    <path d="M9.5 5 7 19M14.5 5 17 19M7.5 8h9M6.5 12h11M5.5 16h13" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 1.6em;
  height: 1.6em;
  fill: var(--accent);
}

path {
  fill: none;
  stroke: var(--on-accent);
  stroke-width: 1.5;
  stroke-linecap: round;
}
</style>
