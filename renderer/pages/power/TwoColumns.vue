<template>
  <div class="columns">
    <div class="stack"><slot /></div>
    <div class="stack"><slot name="beside" /></div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 560px), 1fr));
  align-items: start;
  gap: 12px;
}

.stack {
  min-width: 0;
}
</style>
